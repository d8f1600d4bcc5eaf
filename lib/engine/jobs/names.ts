// Where pg-boss keeps the jobs.
export const QUEUE_SCHEMA = "staple";
export const JOB_TABLE = `${QUEUE_SCHEMA}.job`;

/** Imports and bulk actions have a queue of their own, so that a mail never waits behind one. */
export const QUEUES = ["short", "long"] as const;

export type QueueName = (typeof QUEUES)[number];

/** Staple's own jobs. An application's names have no colon. */
export const CLEAN_UP = "staple:clean-up";
export const IMPORT = "staple:import";
export const BULK = "staple:bulk";
