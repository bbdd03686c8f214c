const MIB = 1024 * 1024;

/** What the backend refuses to go past. docs/embedded-backend.md lists each with its answer. */
export const LIMITS = {
  /** A JSON body from a user who may write, files in base64 included. Larger files go by TUS. */
  bodyBytes: 64 * MIB,
  /** A JSON body sent to an endpoint that visitors can reach. */
  publicBodyBytes: MIB,
  /** The stored fields of one item, without its files. */
  itemBytes: 8 * MIB,
  fileBytes: 4096 * MIB,
  imagePixels: 100_000_000,
  /** Levels of objects and lists in any JSON. */
  jsonDepth: 100,
  /** Values in the JSON of one request. */
  jsonValues: 1_000_000,
  htmlDepth: 512,
  blockDepth: 16,
  folderDepth: 64,
  nameLength: 255,
  batchSize: 10_000,
  /** A batch of whole items rather than summaries. */
  fullBatchSize: 500,
  queryCriteria: 50,
  /** Values in all the rows of a listing's query. */
  queryValues: 2000,
  queryWords: 32,
  /** Items that one request copies, those inside folders included. */
  copiedItems: 10_000,
  /** Dates of a recurring event that searches can find. */
  occurrences: 1000,
  navigationDepth: 10,
  navigationEntriesPerFolder: 1000,
  /** Failed logins within `loginWindowMs`: for one name from one address, and for one address in all. */
  loginFailures: 10,
  loginFailuresPerAddress: 100,
  loginWindowMs: 5 * 60_000,
  sessionSeconds: 12 * 3600,
  /** How long a write waits for another process, such as an import, to finish its own. */
  writeWaitMs: 10_000,
} as const;
