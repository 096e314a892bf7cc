import { readData } from './builtin.js';

/** A configuration parameter of the server, as pg_settings describes it. */
export interface SettingDefinition {
  /** As SHOW spells it, such as `DateStyle`. */
  readonly name: string;
  readonly type: 'bool' | 'integer' | 'real' | 'string' | 'enum';
  /** When it can be changed: `user` and `superuser` mean at any time. */
  readonly context: string;
  readonly unit?: string | undefined;
  readonly min?: number | undefined;
  readonly max?: number | undefined;
  readonly choices?: readonly string[] | undefined;
}

export function settingDefinition(name: string): SettingDefinition | undefined {
  return name.startsWith('(') ? undefined : (readData('settings', name.toLowerCase()) as SettingDefinition | undefined);
}

/** In lower case. */
export function settingNames(): readonly string[] {
  return readData('settings', '(names)') as string[];
}
