import { refresh } from "next/cache";
import type { ComponentProps, ReactNode } from "react";
import { SettingRow } from "../../../../components/shell/setting-row";
import { PostButton } from "../../../../components/ui/post-button";
import type { TokenRow } from "../../../auth/tables";
import { TOKEN_KINDS } from "../../../auth/with-token";
import { formatDate } from "../../../engine/fields/date-formats";
import { msg } from "../../../engine/i18n/translatable";
import { NotFound } from "../../../engine/refusal";
import { RETURN_URL } from "../../../engine/return-url";
import { type Steps, runStep } from "../../../next/actions/run-step";
import { type Mount, requireContext } from "../../../next/mount";
import { type PageRequest, postTo } from "../../../next/page-request";
import { NarrowPage } from "../../../next/pages/narrow-page";
import { renderParts } from "../../../next/pages/parts";
import { explainFailure } from "../../../web/explain-failure";
import { idIn, textIn } from "../../../web/page-props";
import { SecretMaker } from "../../sign-in/components/lazy";
import type { ShownOnce } from "../../sign-in/components/secret-maker";
import { LONGEST_NAME } from "../../sign-in/given-name";
import { accountLink } from "../../sign-in/pages/account-security";
import { findTokens, kindOfToken, TOKEN_DAYS, createToken, revokeToken } from "../tokens";

declare module "../../../next/plugin" {
  interface Places {
    /** At the end of the page of API tokens. */
    belowTokens: PageRequest;
  }
}

const KIND_LABELS = {
  read: msg("Read-only"),
  propose: msg("Read and propose"),
  write: msg("Read and write"),
};

export async function TokensPage(request: PageRequest): Promise<ReactNode> {
  const { mount, context, url, t } = request;
  if (mount.currentUser) throw new NotFound(msg("There is no such page."));
  const { root } = context.admin.urls;
  const revoke = postTo(request, "dropToken", { [RETURN_URL]: url, step: "revoke" });
  const tokens = await findTokens(context);
  return (
    <NarrowPage request={request} title={t("API tokens")} trail={[accountLink(request)]}>
      <div className="card p-5">
        <SecretMaker {...postTo(request, "makeToken")} button={t("Make a token")} label={t("Token")}>
          <p className="text-muted">
            {t("A program that has a token can do all that you can, through {path}.", {
              path: `${root}/api/v1`,
            })}
          </p>
          <label className="flex max-w-xs flex-col gap-1.5 font-medium">
            {t("What it is for")}
            <input name="name" required maxLength={LONGEST_NAME} className="control font-normal" />
          </label>
          <label className="flex max-w-xs flex-col gap-1.5 font-medium">
            {t("Expires")}
            <select name="days" className="control font-normal">
              <option value="">{t("Never")}</option>
              {TOKEN_DAYS.map((count) => (
                <option key={count} value={count}>
                  {t("{count, plural, one {In # day} other {In # days}}", { count })}
                </option>
              ))}
            </select>
          </label>
          <label className="flex max-w-xs flex-col gap-1.5 font-medium">
            {t("Rights")}
            <select name="kind" defaultValue="write" className="control font-normal">
              {TOKEN_KINDS.filter((kind) => kind !== "propose" || context.admin.takesProposals).map(
                (kind) => (
                  <option key={kind} value={kind}>
                    {t.text(KIND_LABELS[kind])}
                  </option>
                ),
              )}
            </select>
          </label>
        </SecretMaker>
      </div>
      <ul className="card divide-y empty:hidden">
        {tokens.map((token) => (
          <SettingRow key={token.id} title={token.name} {...describeToken(request, token)}>
            <PostButton
              {...revoke}
              values={{ id: String(token.id) }}
              name={t("Revoke {name}", { name: token.name })}
            >
              {t("Revoke")}
            </PostButton>
          </SettingRow>
        ))}
      </ul>
      {await renderParts(mount, "belowTokens", request)}
    </NarrowPage>
  );
}

function describeToken(
  { context, t }: PageRequest,
  token: TokenRow,
): Pick<ComponentProps<typeof SettingRow>, "badge" | "details"> {
  const { createdAt, expiresAt, readOnly } = token;
  const when = (time: Date): { time: string } => ({ time: formatDate(time, "moment", context.user) });
  const details =
    t("Made on {time}", when(createdAt)) +
    (expiresAt ? ` · ${t("Valid until {time}", when(expiresAt))}` : "");
  if (expiresAt && expiresAt <= new Date()) return { details, badge: { text: t("Expired"), tone: "danger" } };
  return { details, badge: readOnly ? { text: t.text(KIND_LABELS[kindOfToken(token)]) } : undefined };
}

export async function makeToken(mount: Mount, data: FormData): Promise<ShownOnce> {
  try {
    if (mount.currentUser) throw new NotFound(msg("There is no such page."));
    const context = await requireContext(mount);
    const days = textIn(data, "days");
    const secret = await createToken(context, textIn(data, "name"), {
      // An earlier release's page sends a checkbox.
      kind: data.has("readOnly") ? "read" : TOKEN_KINDS.find((kind) => kind === textIn(data, "kind")),
      days: days ? Number(days) : undefined,
    });
    refresh();
    return { secret };
  } catch (error) {
    return { refusal: await explainFailure(error) };
  }
}

export function dropToken(mount: Mount, data: FormData): Promise<void> {
  const revoke: Steps[string] = (context, id) =>
    revokeToken(context, idIn(id) ?? 0).then(() => msg("Token revoked."));
  return runStep(mount, data, { revoke }, "id");
}
