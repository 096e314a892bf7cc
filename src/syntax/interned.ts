/** The same text as V8's one shared copy, which compares by address. The key of an object always is that. */
export function interned(text: string): string {
  const holder: Record<string, 0> = Object.create(null);
  holder[text] = 0;
  return Object.keys(holder)[0] ?? text;
}
