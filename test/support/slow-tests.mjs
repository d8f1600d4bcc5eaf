// `npm test` leaves these files to `npm run test:system`. Vitest and Playwright, when started by hand, run any file.
export const SLOW_UNIT_TESTS = [
  "lib/cli/sync/sync-project.test.ts",
  "lib/database/adapter.test.ts",
  "lib/database/backup/restore-backup.test.ts",
  "lib/database/hosted.test.ts",
  "lib/engine/lists/database-order.test.ts",
  "lib/plugins/jobs/worker/long-jobs.test.ts",
  "lib/plugins/jobs/worker/worker.test.ts",
  "test/doubtful-mail.test.ts",
  "test/entry-point-types.test.ts",
  "test/every-schema.test.ts",
  "test/incoming-mail.test.ts",
  "test/mailbox.test.ts",
  "test/recipients-property.test.ts",
  "test/undo-command.test.ts",
  "test/undo-property.test.ts",
  "test/webhooks.test.ts",
];

export const SLOW_BROWSER_TESTS = [
  "e2e/commands.spec.ts",
  "e2e/enter-real-requests.spec.ts",
  "e2e/go-back-and-forward.spec.ts",
  "e2e/hold-a-conversation.spec.ts",
  "e2e/import-export.spec.ts",
  "e2e/read-html-mail.spec.ts",
  "e2e/secure-an-account.spec.ts",
  "e2e/see-every-page.spec.ts",
  "e2e/use-another-language.spec.ts",
  "e2e/use-single-sign-on.spec.ts",
  "e2e/write-to-the-desk.spec.ts",
];

export const skipsSlowTests = process.env.STAPLE_SKIP_SLOW_TESTS === "true";
