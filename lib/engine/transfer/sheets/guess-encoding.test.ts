import fc from "fast-check";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { guessEncoding } from "./guess-encoding";

const WESTERN =
  "Jürgen Größe Zoë François Lefèvre José Muñoz Søren Kjær João Gonçalves Åsa Öberg Hélène Müller Straße André Niccolò Häkkinen";
const CENTRAL =
  "Antonín Dvořák Łukasz Wałęsa Kovács Győző Ľubomír Šťastný Ştefan Bălan Jiří Černý Kraków Żółć Novák Đurić Plzeň";
const WORDS = {
  "windows-1252": `${WESTERN} O’Brien €5 20°C m² Þórður Nº ½ µm “quoted” –`,
  macintosh: WESTERN,
  cp850: WESTERN,
  "windows-1250": CENTRAL,
  "iso-8859-2": CENTRAL,
  cp852: CENTRAL,
  "windows-1251": "Иван Петров Олена Шевченко Москва улица заявка принтер не работает №5",
  "windows-1253": "Γιώργος Παπαδόπουλος Αθήνα Ελένη εκτυπωτής οδός",
  "windows-1254": "Ayşe Yılmaz Çağlar Öztürk İstanbul Şahin Gül Doğan",
  "windows-1255": "דוד כהן שרה לוי ירושלים מדפסת",
  "windows-1256": "محمد علي فاطمة القاهرة طابعة شارع",
  "windows-1257": "Jānis Bērziņš Rūta Kazlauskienė Tõnu Šiauliai Rīga",
  "windows-874": "สมชาย ใจดี กรุงเทพ เครื่องพิมพ์",
  shift_jis: "山田太郎 やまだ たろう 東京都 プリンター 佐藤 株式会社",
  gb18030: "王小明 北京市 打印机 李华 有限公司 上海",
  big5: "陳大文 臺北市 印表機 林美玲 有限公司",
  cp949: "김민수 서울특별시 프린터 이지은 주식회사 박",
};

test("a guess that is sure is right, and the right one is always on offer", async () => {
  const files = fc
    .constantFrom(...Object.entries(WORDS))
    .chain(([encoding, words]) =>
      fc
        .shuffledSubarray(words.split(" "), { minLength: 1 })
        .map((some) => ({ encoding, text: `name\n${some.join("\n")}` })),
    );
  const sure = new Set<string>();
  await fc.assert(
    fc.asyncProperty(files, async ({ encoding, text }) => {
      const bytes = iconv.encode(text, encoding);
      const { isSure, candidates } = await guessEncoding(bytes);
      const readings = candidates.map((each) => iconv.decode(bytes, each.encoding));
      expect(isSure ? readings.slice(0, 1) : readings).toContain(text);
      if (isSure) sure.add(encoding);
    }),
    { seed: 1, numRuns: 400 },
  );
  expect([...sure]).toEqual(
    expect.arrayContaining(["windows-1252", "windows-1250", "windows-1251", "shift_jis"]),
  );
});

test.each(["Jürgen Größe", "Jürgen Größe\nZoë Müller\nCafé"])(
  "a few Western names are enough: %j",
  async (text) => {
    const { isSure, candidates } = await guessEncoding(iconv.encode(`name\n${text}`, "windows-1252"));
    expect([isSure, candidates[0].encoding]).toEqual([true, "windows-1252"]);
  },
);

test("where it must be asked, the commonest code page comes first", async () => {
  const { isSure, candidates } = await guessEncoding(iconv.encode("price\n£50\n€20", "windows-1252"));
  expect([isSure, candidates[0].encoding]).toEqual([false, "windows-1252"]);
});
