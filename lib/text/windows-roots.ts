// How Windows text is told by its start. It lies below `syntax/`, as the advice for a Unix path needs it too.

/** `C:\a`, and also `C:a`, which is not rooted. */
export const VOLUME_ID = /^[A-Za-z]:/;

/** `C:\a` or `C:/a`. */
export const VOLUME_ROOT = /^[A-Za-z]:[\\/]/;

/** Whether a path looks like `C:\a`, `C:/a` or `\\nas\docs` that was read as Unix syntax. */
export function looksLikeRootedWindowsText(canonical: string): boolean {
  // The slash is put back for `C:/`, whose canonical text is `C:`.
  return VOLUME_ROOT.test(`${canonical}/`) || canonical.startsWith('\\\\');
}
