/** Past one of these, Staple refuses at once and names it. `createAdmin` takes other values. */
export const limits = {
  rowsInSection: 1_000,
  nesting: 3,
  fieldsInRequest: 20_000,
  textLength: 100_000,
  uploadBytes: 10 * 1024 * 1024,
  /** Keep this below the body limit in next.config, past which Next answers with a bare 500. */
  requestBytes: 100 * 1024 * 1024,
  /** The attachments of one mail. */
  mailBytes: 25 * 1024 * 1024,
  /** A mail that comes in. Past one of these it is kept as it came, and not read. */
  incomingBytes: 40 * 1024 * 1024,
  incomingParts: 200,
  incomingNesting: 20,
  /** The mail that incoming mail may cause in an hour: to one address, about one record, and in all. */
  automaticToAddress: 5,
  automaticForRecord: 5,
  automaticOverall: 100,
  /** The notifications that one user gets by mail in an hour. */
  notificationsByMail: 60,
  importBytes: 50 * 1024 * 1024,
  importRows: 200_000,
  /** What a workbook may unpack to. */
  unpackedBytes: 500 * 1024 * 1024,
  recordsInAnswer: 10_000,
  pageSize: 200,
  recordsInBulk: 100_000,
  /** What one public form takes in an hour: from one client, for one recipient, and from everyone. */
  publicFromClient: 10,
  publicToRecipient: 5,
  publicOverall: 200,
  /** The same for its uploads. */
  publicBytesFromClient: 50 * 1024 * 1024,
  publicBytesOverall: 500 * 1024 * 1024,
};

export type Limits = typeof limits;
