/** Someone who sends requests directly, with no page in between to hide a button. */
export class Client {
  readonly cookies = new Map<string, string>();

  constructor(
    readonly origin: string,
    readonly headers: Record<string, string> = {},
  ) {}

  get cookieHeader(): string {
    return [...this.cookies].map((pair) => pair.join("=")).join("; ");
  }

  async send(address: string, init: RequestInit = {}) {
    const response = await fetch(this.origin + address, {
      redirect: "manual",
      ...init,
      headers: { cookie: this.cookieHeader, ...this.headers, ...init.headers },
    });
    for (const line of response.headers.getSetCookie()) {
      const [, name, value] = /^([^=]+)=([^;]*)/.exec(line)!;
      this.cookies.set(name!, value!);
    }
    return { status: response.status, headers: response.headers, text: await response.text() };
  }

  /** The hidden inputs of the form that holds `marker`, which name its server action. */
  async formAt(address: string, marker: string): Promise<[string, string][]> {
    const { text } = await this.send(address);
    const form = text
      .split("<form")
      .find((part) => part.split("</form>")[0]!.includes(marker) && part.includes("$ACTION"));
    if (!form) throw new Error(`${address} has no form with ${marker}.`);
    const unescape = (html: string) =>
      html.replaceAll("&quot;", '"').replaceAll("&#x27;", "'").replaceAll("&amp;", "&");
    return [
      ...form.split("</form>")[0]!.matchAll(/<input type="hidden" name="([^"]*)"(?: value="([^"]*)")?/g),
    ].map(([, name, value = ""]) => [name!, unescape(value)]);
  }

  post(address: string, form: [string, string][], values: Record<string, string>, headers = {}) {
    const body = new FormData();
    for (const [name, value] of [...form, ...Object.entries(values)]) body.append(name, value);
    return this.send(address, { method: "POST", body, headers });
  }

  async signIn(email: string, password: string) {
    return this.post("/sign-in", await this.formAt("/sign-in", 'name="password"'), { email, password });
  }
}
