/**
 * A regular expression with Unicode properties, made on first use. As a literal it would slow every import, because
 * the engine builds its large classes just to check it.
 */
export function unicodeRegExp(source: string, flags = ''): () => RegExp {
  let regExp: RegExp | undefined;
  return () => (regExp ??= new RegExp(source, `${flags}u`));
}
