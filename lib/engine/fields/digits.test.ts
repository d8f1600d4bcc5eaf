import { expect, test } from "vitest";
import { openApplication } from "../../../test/support/engine";
import { plainCode } from "../../plugins/sign-in/codes";
import { searchEverything } from "../../plugins/search/search-everything";
import { asciiDigits } from "../model/ascii-digits";

const app = await openApplication();
const { db } = app;
const inScript = (text: string, numberingSystem: string) =>
  text.replace(/\d/g, (digit) => Number(digit).toLocaleString("en", { numberingSystem } as object));

test("the digits of every script that Intl knows are read", () => {
  const scripts = Intl.supportedValuesOf("numberingSystem").map((name) => inScript("0123456789", name));
  const decimal = scripts.filter((digits) => /^\p{Nd}+$/u.test(digits));
  expect(decimal.length).toBeGreaterThan(50);
  expect(new Set(decimal.map(asciiDigits))).toEqual(new Set(["0123456789"]));
  expect(asciiDigits("x² ½ Ⅳ")).toBe("x² ½ Ⅳ");
});

test.each(["arab", "arabext", "deva", "thai", "fullwide"])("%s digits count everywhere", async (script) => {
  const typed = (text: string) => inScript(text, script);
  await db.$executeRaw`TRUNCATE "Customer" CASCADE`;
  const saved = await (
    await app.open("customers")
  ).submit({
    customer: { name: "Mona", company: "Studio 54", phone: typed("0100 123 4567") },
  });
  const customer = saved.outcome.records.customer;
  expect(customer.phone).toBe("0100 123 4567");
  await db.ticket.create({ data: { id: 128, title: `Room ${typed("305")}`, customerId: customer.id } });

  for (const [name, query] of [
    ["tickets", "q=%23128"],
    ["tickets", "q=305"],
    ["tickets", `customer=${customer.id}`],
    ["customers", "q=0100 123 4567"],
    ["customers", "q=54"],
    ["customers", "company=Studio 54"],
  ] as const) {
    const { rows, notices } = await app.list(name, typed(query.replace("%23", "#")).replace("#", "%23"));
    expect([rows.length, notices], query).toEqual([1, []]);
  }
  expect(await searchEverything(app.context, typed("#128"))).toMatchObject([{ records: [{ value: "128" }] }]);
  expect((await app.open("tickets", typed("128"))).view.key).toBe("128");
  expect(plainCode(typed("123 456"))).toBe("123456");
});

test("a user who works in Arabic finds Arabic digits by typing ASCII ones", async () => {
  await db.customer.create({ data: { name: "غرفة ٧٠٩" } });
  expect((await app.as({ language: "ar" }).list("customers", "q=709")).rows).toHaveLength(1);
});
