// Someone who works on one ticket in any order, and a model of what must then be true. Every text is typed once,
// so each stored value tells where it came from.
import type { Page } from "playwright/test";
import type { PrismaClient } from "../../lib/generated/prisma/client";
import { arriveAt, travel } from "./history";
import { button, expect, link, ready, visit } from "./test";

const FIELDS = ["title", "content"] as const;
type Field = (typeof FIELDS)[number];
const SAVES = {
  Save: "ticket note",
  "Save and continue": "ticket note",
  "Save ticket": "ticket",
  "Add note": "note",
};

export class TicketWalk {
  readonly steps: string[] = [];
  /** For each typed text, the stored value that its writer had seen. */
  private readonly replaces = new Map<string, string>();
  private readonly everStored = new Set<string>();
  private readonly notes = new Set<string>();
  private readonly tabs: Page[];
  private count = 0;

  constructor(
    private page: Page,
    private readonly db: PrismaClient,
    private readonly id: number,
    private readonly pick: <Item>(items: readonly Item[]) => Item,
  ) {
    this.tabs = [page];
  }

  async take(length: number) {
    await this.open(this.page);
    const type = () => this.type();
    const save = () => this.save(this.pick(Object.keys(SAVES) as (keyof typeof SAVES)[]));
    const back = () => this.travel(-1);
    const moves = [type, type, type, type, save, save, save, back, back, back];
    moves.push(
      () => this.travel(1),
      () => this.reload(),
      () => this.switchTab(),
      () => this.leave(),
      () => this.colleagueEdits(),
    );
    while (this.steps.length < length) {
      await this.pick(moves)();
      await this.expectNotesOnce();
    }
    for (const tab of this.tabs) await tab.close();
  }

  private async open(tab: Page) {
    if (tab.url() === "about:blank") tab.on("dialog", (dialog) => void dialog.accept());
    if (!tab.url().endsWith("/admin/tickets")) return visit(tab, `/admin/tickets/${this.id}`);
    // By a link, so that the history has entries of one document. Other tests may have pushed the ticket's row off the list.
    await tab.evaluate((href) => {
      const link = document.body.appendChild(Object.assign(document.createElement("a"), { href }));
      link.click();
      link.remove();
    }, `/admin/tickets/${this.id}`);
    await arriveAt(tab, `/admin/tickets/${this.id}`);
  }

  private async onTheForm() {
    if (!this.page.url().includes(`/tickets/${this.id}`)) await this.open(this.page);
  }

  private input(name: string) {
    return this.page.locator(`[name="${name}"]`);
  }

  private async stored() {
    const { title, content } = await this.db.ticket.findUniqueOrThrow({ where: { id: this.id } });
    for (const text of [title, content!]) this.everStored.add(text);
    return { title, content: content! };
  }

  private isUnsaved(text: string) {
    return this.replaces.has(text) && !this.everStored.has(text);
  }

  private async type() {
    await this.onTheForm();
    const name = this.pick(["ticket.title", "ticket.content", "note.body"]);
    const [shown, text] = [await this.input(name).inputValue(), `mine ${++this.count}`];
    this.steps.push(`type “${text}” over “${shown}” in ${name}`);
    this.replaces.set(text, this.isUnsaved(shown) ? this.replaces.get(shown)! : shown);
    if (await this.input(name).isHidden()) await this.page.getByText("More", { exact: true }).click();
    await this.input(name).fill(text);
  }

  private async colleagueEdits() {
    const [field, text] = [this.pick(FIELDS), `theirs ${++this.count}`];
    this.steps.push(`a colleague sets ${field} to “${text}”`);
    await this.db.ticket.update({ where: { id: this.id }, data: { [field]: text } });
    this.everStored.add(text);
  }

  private async save(name: keyof typeof SAVES) {
    await this.onTheForm();
    // With JavaScript, most buttons show only while they have something to save.
    if (await button(this.page, name).isHidden()) return;
    const before = await this.stored();
    const shown = {
      title: await this.input("ticket.title").inputValue(),
      content: await this.input("ticket.content").inputValue(),
    };
    const note = await this.input("note.body").inputValue();
    const unsaved = FIELDS.filter((field) => this.isUnsaved(shown[field]));
    const keepsMine = await this.keepMineWhereAsked();
    this.steps.push(
      `press “${name}” on ${JSON.stringify({ ...shown, note, keepsMine })} over ${JSON.stringify(before)}`,
    );

    await this.press(name);
    const after = await this.stored();
    const isInConflict = await this.page.getByRole("radiogroup").first().isVisible();
    for (const field of FIELDS) {
      const isToSave = unsaved.includes(field) && SAVES[name].includes("ticket") && !isInConflict;
      // Nothing comes back from an old page, and nothing that was typed is passed over.
      expect(after[field], field).toBe(isToSave ? shown[field] : before[field]);
      if (isToSave)
        expect([this.replaces.get(shown[field]), keepsMine[field]], "what it replaced was seen").toContain(
          before[field],
        );
      else if (unsaved.includes(field)) await expect(this.input(`ticket.${field}`)).toHaveValue(shown[field]);
    }
    if (note && SAVES[name].includes("note") && !isInConflict) this.notes.add(note);
    else if (note && !this.notes.has(note)) await expect(this.input("note.body")).toHaveValue(note);
  }

  /** Chooses "Keep mine" for each text that was never stored, and returns the values that this replaces. */
  private async keepMineWhereAsked() {
    const replaced: Partial<Record<Field, string>> = {};
    for (const field of FIELDS) {
      const choices = this.page.locator(`[data-field="ticket.${field}"] [role=radiogroup] label`);
      if ((await choices.count()) === 0) continue;
      const isMine = this.isUnsaved(await this.input(`ticket.${field}`).inputValue());
      await choices.nth(isMine ? 0 : 1).click();
      if (isMine) replaced[field] = (await choices.last().textContent())!.replace("Keep theirs", "");
    }
    return replaced;
  }

  /** Each answer brings a new token, or leads away from the form. */
  private async press(name: string) {
    const token = await this.input("_token").inputValue();
    await button(this.page, name).click();
    await expect(this.page.locator(`[name="_token"][value="${token}"]`)).toHaveCount(0);
    await this.settle();
  }

  private async travel(by: -1 | 1) {
    const arrival = await travel(this.page, by);
    this.steps.push(`${by < 0 ? "Back" : "Forward"}: ${arrival}`);
    await this.settle();
  }

  private async reload() {
    this.steps.push("reload");
    await this.page.reload();
    await this.settle();
  }

  private async leave() {
    await this.onTheForm();
    this.steps.push("leave");
    await link(this.page, "Cancel").or(link(this.page, "Back")).click();
    await arriveAt(this.page, "/admin/tickets");
    await this.settle();
  }

  private async switchTab() {
    this.steps.push("switch tabs");
    if (this.tabs.length === 1) {
      this.tabs.push(await this.page.context().newPage());
      await this.open(this.tabs[1]!);
    }
    this.page = this.tabs.find((tab) => tab !== this.page)!;
    await this.page.bringToFront();
  }

  private async settle() {
    await ready(this.page);
    await expect(this.page.locator("form[aria-busy=true]:not([role=search])")).toHaveCount(0);
  }

  private async expectNotesOnce() {
    const notes = await this.db.note.findMany({ where: { ticketId: this.id } });
    expect(notes.map(({ body }) => body).sort()).toEqual([...this.notes].sort());
  }
}
