-- staple.fold gives the form in which a search compares texts. Indexes are built on it, so a change to it
-- must rebuild them. staple."natural" sorts "Unit 2" before "Unit 10". A server that lacks what they need
-- gets plainer ones.
DO $migration$
DECLARE
  is_unicode boolean := current_setting('server_encoding') = 'UTF8';
  has_icu boolean := is_unicode AND EXISTS (SELECT FROM pg_collation WHERE collname = 'und-x-icu');
  folded text := 'lower($1)';
BEGIN
  IF is_unicode AND current_setting('server_version_num')::int >= 130000 THEN
    -- Apostrophes go first, because decomposing turns the acute accent into a space.
    folded := $sql$ normalize(translate($1, U&'`\00B4\02B9\02BB\02BC\2018\2019\201B\2032', repeat(chr(39), 9)), NFKD) $sql$;
    -- Accents, Hebrew and Arabic vowel marks, and invisible characters. Other scripts' marks tell letters apart.
    folded := format($sql$ regexp_replace(%s COLLATE "C", '[\u00AD\u0300-\u036F\u0591-\u05BD\u05BF\u05C1\u05C2\u05C4\u05C5\u05C7\u061C\u0640\u064B-\u065F\u0670\u1AB0-\u1AFF\u1DC0-\u1DFF\u200B-\u200F\u202A-\u202E\u2060-\u2069\u20D0-\u20FF\uFE00-\uFE0F\uFE20-\uFE2F\uFEFF]', '', 'g') $sql$, folded);
    folded := format('lower(normalize(%s, NFC) COLLATE %I)', folded, CASE WHEN has_icu THEN 'und-x-icu' ELSE 'default' END);
    -- Letters with a stroke, the dotless i, the final sigma, Persian yeh and kaf, dashes, quotes and digits.
    folded := format($sql$ translate(%s,
      U&'\0142\00F8\0111\00F0\0127\0167\0131\03C2\06CC\06A9\2010\2012\2013\2014\2212\201C\201D\201E'
        || U&'\0660\0661\0662\0663\0664\0665\0666\0667\0668\0669\06F0\06F1\06F2\06F3\06F4\06F5\06F6\06F7\06F8\06F9',
      U&'loddhti\03C3\064A\0643-----"""01234567890123456789') $sql$, folded);
    folded := format($sql$ replace(replace(replace(replace(%s COLLATE "C", U&'\00DF', 'ss'), U&'\00E6', 'ae'), U&'\0153', 'oe'), U&'\00FE', 'th') $sql$, folded);
    -- Most text is ASCII, which needs almost none of that.
    folded := format($sql$ CASE WHEN octet_length($1) = length($1) THEN replace(lower($1 COLLATE "C"), '`', chr(39)) ELSE %s END $sql$, folded);
  END IF;

  EXECUTE format('CREATE OR REPLACE FUNCTION "staple"."fold"(text) RETURNS text LANGUAGE sql IMMUTABLE PARALLEL SAFE AS %L', 'SELECT ' || folded);
  EXECUTE 'CREATE COLLATION IF NOT EXISTS "staple"."natural" '
    || CASE WHEN has_icu THEN $sql$ (provider = icu, locale = 'und-u-kn-true') $sql$
       ELSE (SELECT format('(lc_collate = %L, lc_ctype = %L)', datcollate, datctype) FROM pg_database WHERE datname = current_database()) END;
END
$migration$;

CREATE OR REPLACE FUNCTION "staple"."digits"(text) RETURNS text LANGUAGE sql IMMUTABLE PARALLEL SAFE
AS $$ SELECT regexp_replace($1 COLLATE "C", '[^0-9]', '', 'g') $$;

ALTER TABLE "staple"."StapleProfile" ALTER "name" TYPE VARCHAR(200) COLLATE "staple"."natural";
