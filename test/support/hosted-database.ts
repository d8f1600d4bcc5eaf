import { randomBytes } from "node:crypto";
import { siblingUrl, withConnection } from "../../lib/database/connection";

/**
 * A database as a provider hands it out: its role is no superuser, its locale is C, the extensions are in a schema that is
 * not on the search path, and the provider keeps tables of its own there, of which the role can read only some.
 */
export async function hostedDatabase(superuserUrl: string) {
  const name = `hosted_${randomBytes(6).toString("hex")}`;
  await withConnection(superuserUrl, async (connection) => {
    await connection.query(`CREATE ROLE ${name} LOGIN PASSWORD 'secret'`);
    await connection.query(
      `CREATE DATABASE ${name} OWNER ${name} TEMPLATE template0 ENCODING 'UTF8' LOCALE 'C' LOCALE_PROVIDER libc`,
    );
    await connection.query(`ALTER ROLE ${name} SET TimeZone = 'Asia/Tokyo'`);
  });
  const providerUrl = siblingUrl(superuserUrl, name);
  await withConnection(providerUrl, (connection) =>
    connection.query(`
      CREATE SCHEMA extensions; GRANT USAGE ON SCHEMA extensions TO ${name};
      CREATE EXTENSION citext SCHEMA extensions; CREATE EXTENSION pg_trgm SCHEMA extensions;
      CREATE SCHEMA auth; CREATE TABLE auth.users (id serial PRIMARY KEY); INSERT INTO auth.users DEFAULT VALUES;
      CREATE SCHEMA storage; CREATE TABLE storage.objects (id int); INSERT INTO storage.objects VALUES (7);
      GRANT USAGE ON SCHEMA storage TO ${name}; GRANT SELECT ON storage.objects TO ${name};
      CREATE FUNCTION public.provider_hook() RETURNS int LANGUAGE sql AS 'SELECT 1'`),
  );
  return {
    name,
    providerUrl,
    url: Object.assign(new URL(providerUrl), { username: name, password: "secret" }).href,
  };
}
