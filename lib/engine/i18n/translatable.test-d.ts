import { test } from "vitest";
import { applicationMessage, msg } from "./translatable";

test("the compiler checks a message's key and values", () => {
  msg("The limit is {limit, number}.", { limit: 3 });
  // @ts-expect-error -- no catalogue has this key
  msg("Teh limit.");
  // @ts-expect-error -- a value is missing
  msg("The limit is {limit, number}.");
  // @ts-expect-error -- the argument has another name
  msg("The limit is {limit, number}.", { most: 3 });
  // @ts-expect-error -- it must be a number
  msg("The limit is {limit, number}.", { limit: "3" });

  applicationMessage("Hello {name}", { name: "Ada" });
  // @ts-expect-error -- a value is missing
  applicationMessage("Hello {name}", {});
});
