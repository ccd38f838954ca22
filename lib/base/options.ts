/** Options of the Windows, native, hybrid and URL conversions. */
export interface UncOptions {
  /** Allows network shares: `\\server\share\a` is `/unc:/server/share/a`. Off, as opening one reaches the network. */
  readonly unc?: boolean | undefined;
}

/** Options for writing Windows syntax. */
export interface WindowsOptions extends UncOptions {
  /** Writes an absolute path as `\\?\c:\...`, where reserved names and long paths are legal. */
  readonly verbatim?: boolean | undefined;
}

/** Options of `UnixPath.fromArcs`. */
export interface ArcsOptions {
  /** Starts the path at the root. */
  readonly absolute?: boolean | undefined;
}

/**
 * How names are compared. Independent of locale; results keep the original spelling. A `PathContext` serves too, and
 * beside one for Windows a string may be in Windows syntax: `path.startsWith('C:\\app', context)`.
 */
export interface CompareOptions {
  /**
   * Takes `A` for `a`. By itself in a context for Windows, it follows Windows' disk, where `ς` is not `Σ`. With
   * `ignoreUnicodeForm` in any other options, it follows macOS's, where `ß` is `ss`. Otherwise it goes letter by
   * letter.
   */
  readonly ignoreCase?: boolean | undefined;
  /** Takes a composed `é` for `e` with a combining accent. */
  readonly ignoreUnicodeForm?: boolean | undefined;
}
