// Whoever finds a browser signed in could otherwise guess at its user's password on the account page.
import { msg } from "../engine/i18n/translatable";
import type { Transaction } from "../engine/model/types";
import { Refusal } from "../engine/refusal";
import type { User } from "../engine/user";
import { verifyPassword } from "./passwords";
import { countAttempt, refundAttempt, THROTTLE_MINUTES } from "./throttle";

export type PasswordCheck = typeof verifyPassword;

/**
 * Gives a save the means to check its user's password, a few times a session. The attempt is counted outside
 * the save, whose transaction a wrong password undoes, and is given back unless there was a wrong one.
 */
export async function withPasswordCheck<Result>(
  db: Transaction,
  { email, sessionId }: User,
  save: (check: PasswordCheck) => Promise<Result>,
): Promise<Result> {
  const attempt = { email, address: "", device: `session ${sessionId}` };
  const isAllowed = await countAttempt(db, attempt);
  let wasWrong = false;
  try {
    return await save(async (password, hash) => {
      if (!isAllowed)
        throw new Refusal(
          msg("There have been too many wrong passwords. Try again in {minutes, number} minutes.", {
            minutes: THROTTLE_MINUTES,
          }),
        );
      const isRight = await verifyPassword(password, hash);
      wasWrong ||= !isRight && password !== "";
      return isRight;
    });
  } finally {
    if (!wasWrong) await refundAttempt(db, attempt);
  }
}
