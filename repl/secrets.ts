/**
 * The ways in which a password is written: `PASSWORD 'x'`, `IDENTIFIED BY 'x'`, `password=x` in a connection string,
 * `user:x@` in a URL, and a psql variable that is named for one. A column named `password` is none of them.
 */
const SECRETS: readonly RegExp[] = [
  /\b(password|passwd|secret)"?(?:\s|\/\*[^*]*\*\/|--[^\n]*\n)*(?:=\s*)?(?:e|u&|n)?(?:'|\$[a-z_]*\$)/i,
  /\bidentified\s+(?:with\s+\S+\s+)?(?:by|as)\b/i,
  /['"][^'"]*\bpassword\s*=\s*[^\s$:]/i,
  /^\s*\\.*\bpassword\s*=/im,
  /:\/\/[^\s/:@]*:[^\s/]+@/,
  /\\set(?:env)?\s+\w*(?:pass|pwd|secret)\w*\s+\S/i,
];

export function holdsPassword(text: string): boolean {
  return SECRETS.some((pattern) => pattern.test(text));
}
