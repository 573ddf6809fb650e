/** Why the browser would not store something, as a sentence for the user. */
export function describeStorageProblem(error: unknown): string {
  switch ((error as { name?: string } | null)?.name) {
    case 'QuotaExceededError':
      return "This browser's storage is full.";
    case 'VersionError':
      return 'Your work was saved by a newer version of LINQ Lab, and this one leaves it untouched.';
    default:
      return 'This browser refuses to let LINQ Lab use its storage.';
  }
}
