import * as flaws from '../flaws.js';
import type { LiteralContext } from '../reader.js';
import { reject } from '../rejection.js';
import { OTHER_ABBREVIATIONS, STANDARD_ABBREVIATIONS, ZONE_NAMES } from './zone-data.js';

export interface Zone {
  readonly name: string;
  /** Only a `standard` one may be followed by DST, and only a `regional` one needs a date. */
  readonly kind: 'standard' | 'fixed' | 'regional';
  /** Seconds east of Greenwich, where known. */
  readonly offset?: number | undefined;
}

let abbreviations: Map<string, Zone> | undefined;
let names: Set<string> | undefined;

function zonesIn(list: string, kind: Zone['kind']): [string, Zone][] {
  return list
    .trim()
    .split(/\s+/)
    .map((entry) => {
      const [name = '', minutes] = entry.split('=');
      return [name, { name, kind, offset: minutes === undefined ? undefined : Number(minutes) * 60 }];
    });
}

export function abbreviatedZone(word: string): Zone | undefined {
  abbreviations ??= new Map([...zonesIn(STANDARD_ABBREVIATIONS, 'standard'), ...zonesIn(OTHER_ABBREVIATIONS, 'fixed')]);
  return abbreviations.get(word);
}

/** The session's zone and its set of abbreviations bring more abbreviations, such as LMT, which we do not list. */
export function possibleLocalZone(word: string, context: LiteralContext): Zone | undefined {
  const zone = context.setting('timezone')?.toLowerCase() ?? 'utc';
  const otherSet = (context.setting('timezone_abbreviations') ?? 'default').toLowerCase() !== 'default';
  const regional = otherSet || namedZone(zone)?.kind === 'regional';
  const possible = (regional && /^[a-z]{2,4}t$/.test(word)) || (/\d/.test(zone) && zone.split(/[^a-z]/).includes(word));
  return possible ? { name: word, kind: 'standard' } : undefined;
}

export function zoneNames(): ReadonlySet<string> {
  names ??= new Set(ZONE_NAMES.trim().split(/\s+/));
  return names;
}

/** A zone of the IANA database, or one in the POSIX style, such as utc+3 or cet-1cest. */
export function namedZone(name: string): Zone | undefined {
  if (zoneNames().has(name)) {
    return {
      name,
      kind: /^(?:etc\/|gmt|u[ct]{2}$|universal|zulu|greenwich|factory)/.test(name) ? 'fixed' : 'regional',
    };
  }
  const [, standard, daylight, daylightOffset] =
    /^[^\d+-]+[+-]?([\d:]+)(?:([^\d+-]+)(?:[+-]?(\d[\d:]*))?)?$/.exec(name) ?? [];
  if (standard === undefined || !isPosixOffset(standard) || !isPosixOffset(daylightOffset ?? '0')) return undefined;
  return { name, kind: daylight ? 'regional' : 'fixed' };
}

function isPosixOffset(text: string): boolean {
  const limits = [167, 59, 60];
  return text.split(':').every((part, i) => part !== '' && Number(part) <= (limits[i] ?? Number.POSITIVE_INFINITY));
}

/** Reads +h, +hhmm, +h:m or +h:m:s. */
export function offsetZone(text: string): Zone {
  const [, sign, first = '', second, third, rest] =
    /^([+-])([+-]?\d+|)(?::([+-]?\d+|)(?::([+-]?\d+|))?)?(.*)$/.exec(text) ?? reject(flaws.misplaced(text));
  const runTogether = second === undefined && !rest && text.length > 3;
  const hours = runTogether ? Math.trunc(Number(first) / 100) : Number(first);
  const minutes = runTogether ? Number(first) % 100 : Number(second ?? 0);
  const seconds = Number(third ?? 0);
  if (Math.min(hours, minutes, seconds) < 0 || hours > 15 || minutes > 59 || seconds > 59) {
    reject(flaws.because('zoneOffset'));
  }
  if (rest) reject(flaws.misplaced(text));
  return { name: text, kind: 'standard', offset: (sign === '-' ? -1 : 1) * (hours * 3600 + minutes * 60 + seconds) };
}
