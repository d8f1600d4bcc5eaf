-- staple.fold gives the form in which a search compares texts. Indexes are built on it, so a change to it
-- must rebuild them. staple."natural" sorts "Unit 2" before "Unit 10". A server that lacks what they need
-- gets plainer ones.
DO $migration$
DECLARE
  is_unicode boolean := current_setting('server_encoding') = 'UTF8';
  has_icu boolean := is_unicode AND EXISTS (SELECT FROM pg_collation WHERE collname = 'und-x-icu');
  body text := 'BEGIN RETURN lower($1); END';
BEGIN
  IF is_unicode AND current_setting('server_version_num')::int >= 130000 THEN
    body := format($body$
      DECLARE
        folded text COLLATE "C" := $1;
      BEGIN
        -- Each step is skipped where it has nothing to do, since a search may fold every row of a table.
        IF octet_length(folded) > length(folded) THEN
          -- Decomposing would turn the acute accent, which people type for an apostrophe, into a space.
          folded := normalize(replace(folded, U&'\00B4', '`'), NFKD);
          -- Accents, Hebrew and Arabic vowel marks, and invisible characters. Other scripts' marks tell letters apart.
          folded := regexp_replace(folded, '[\u00AD\u0300-\u036F\u0591-\u05BD\u05BF\u05C1\u05C2\u05C4\u05C5\u05C7\u061C\u0640\u064B-\u065F\u0670\u1AB0-\u1AFF\u1DC0-\u1DFF\u200B-\u200F\u202A-\u202E\u2060-\u2069\u20D0-\u20FF\uFE00-\uFE0F\uFE20-\uFE2F\uFEFF]', '', 'g');
        END IF;
        IF octet_length(folded) = length(folded) THEN
          RETURN replace(lower(folded), '`', chr(39));
        END IF;

        folded := lower(normalize(folded, NFC) COLLATE %I);
        -- Apostrophes, dashes and quotes. Letters with a stroke, the dotless i, the final sigma, and Persian yeh and kaf.
        IF folded ~ '[`\u02B9\u02BB\u02BC\u2010-\u2032\u2212\u0142\u00F8\u0111\u00F0\u0127\u0167\u0131\u03C2\u06CC\u06A9]' THEN
          folded := translate(folded,
            U&'`\02B9\02BB\02BC\2018\2019\201B\2032\2010\2012\2013\2014\2212\201C\201D\201E\0142\00F8\0111\00F0\0127\0167\0131\03C2\06CC\06A9',
            repeat(chr(39), 8) || U&'-----"""loddhti\03C3\064A\0643');
        END IF;
        RETURN replace(replace(replace(replace(folded, U&'\00DF', 'ss'), U&'\00E6', 'ae'), U&'\0153', 'oe'), U&'\00FE', 'th');
      END
    $body$, CASE WHEN has_icu THEN 'und-x-icu' ELSE 'default' END);
  END IF;

  EXECUTE format('CREATE OR REPLACE FUNCTION "staple"."fold"(text) RETURNS text LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE COST 10 AS %L', body);
  EXECUTE 'CREATE COLLATION IF NOT EXISTS "staple"."natural" '
    || CASE WHEN has_icu THEN $sql$ (provider = icu, locale = 'und-u-kn-true') $sql$
       ELSE (SELECT format('(lc_collate = %L, lc_ctype = %L)', datcollate, datctype) FROM pg_database WHERE datname = current_database()) END;
END
$migration$;

CREATE OR REPLACE FUNCTION "staple"."digits"(text) RETURNS text LANGUAGE sql IMMUTABLE PARALLEL SAFE
AS $$ SELECT regexp_replace($1 COLLATE "C", '[^0-9]', '', 'g') $$;

ALTER TABLE "staple"."StapleProfile" ALTER "name" TYPE VARCHAR(200) COLLATE "staple"."natural";
