/** Gives each placeholder of a statement, such as $1, another number. */
export function renumberPlaceholders(sql: string, newNumber: (number: number) => number): string {
  // Quoted names and texts are matched only to skip them.
  return sql.replace(/"[^"]*"|'[^']*'|\$(\d+)/g, (whole, number?: string) =>
    number ? `$${newNumber(Number(number))}` : whole,
  );
}
