import fc from "fast-check";
import { expect, test } from "vitest";
import { safeReturnUrl, withReturnUrl } from "./return-url";

test.each([
  "https://other.example/",
  "//other.example",
  "/\\other.example",
  "\\\\other.example",
  "/\t/other.example",
  "/\n/other.example",
  " //other.example",
  "/.//other.example",
  "/a/..//other.example",
  "/%2e//other.example",
  "/%2Fother.example",
  "/%5cother.example",
  "/%252fother.example",
  "/%09/other.example",
  "%2F%2Fother.example",
  "javascript:alert(1)",
  "http:other.example",
  "/admin\r\nSet-Cookie: a=b",
  "",
  null,
])("%j is refused", (address) => {
  expect(safeReturnUrl(address)).toBeNull();
});

test("whatever is accepted stays on the site, and is fit for a header", () => {
  const pieces = fc.constantFrom(
    "/",
    "/",
    "\\",
    ".",
    "..",
    "%2f",
    "%2e",
    "\t",
    "@",
    ":",
    "?",
    "#",
    "é",
    " ",
    "other.example",
  );
  fc.assert(
    fc.property(fc.array(pieces, { maxLength: 8 }), (parts) => {
      const address = safeReturnUrl(`/${parts.join("")}`) ?? "/";
      expect(new URL(address, "https://here.example").origin).toBe("https://here.example");
      expect(address).toMatch(/^[!-~]+$/);
    }),
    { seed: 1, numRuns: 3000 },
  );
});

test("a list's address survives the trip through a link", () => {
  fc.assert(
    fc.property(fc.string({ unit: "grapheme" }), (q) => {
      const list = `/admin/tickets?${new URLSearchParams({ q, sort: "-title" })}`;
      const link = new URL(withReturnUrl("/admin/tickets/1", list), "https://here.example");
      expect(safeReturnUrl(link.searchParams.get("return_url"))).toBe(list);
    }),
    { seed: 1 },
  );
});
