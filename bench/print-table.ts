/** In Markdown. Numbers below 1,000 get one decimal place; format others first. */
export function printTable(title: string, head: string[], rows: (string | number)[][]): void {
  const texts = [head, ...rows].map((row) =>
    row.map((cell) => (typeof cell === "number" ? cell.toFixed(cell < 1000 ? 1 : 0) : cell)),
  );
  const widths = head.map((_, index) => Math.max(3, ...texts.map((row) => row[index]?.length ?? 0)));
  const lines = texts
    .toSpliced(
      1,
      0,
      widths.map((width) => "-".repeat(width)),
    )
    .map((row) => `| ${row.map((cell, index) => cell.padEnd(widths[index] ?? 0)).join(" | ")} |`);
  console.log(`\n${title}\n\n${lines.join("\n")}`);
}
