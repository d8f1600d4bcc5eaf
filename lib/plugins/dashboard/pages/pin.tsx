// The pages that pin a list and that change a pin.
import type { ReactNode } from "react";
import { Form } from "../../../../components/lazy";
import type { Context } from "../../../engine/context";
import type { Form as CompiledForm } from "../../../engine/forms/form";
import { submitForm, viewForm } from "../../../engine/forms/submit-form";
import { msg } from "../../../engine/i18n/translatable";
import { writeListState } from "../../../engine/lists/list-state";
import { withQuery } from "../../../engine/lists/list-url";
import { formAction } from "../../../next/actions/form-action";
import { requireResource } from "../../../next/mount";
import { type PageRequest, postTo } from "../../../next/page-request";
import { NarrowPage } from "../../../next/pages/narrow-page";
import type { ListRequest } from "../../../next/plugin";
import { ownPagePath } from "../../../next/pages/own-page-path";
import { leave, stay } from "../../../web/answer-form";
import { QUERY_FIELD, RESOURCE_FIELD } from "../../../web/answer";
import { idIn, textIn } from "../../../web/page-props";
import { PinIcon } from "../components/pin-icon";
import { editPinForm, newPinForm } from "../pins/pin-form";
import { findPins, managedPin, type Pin, settingsOf } from "../pins/pins";
import type { Source } from "../source";

/** Beside a list's title. */
export function pinButton({ context, resource, state, t }: ListRequest): ReactNode {
  const given = new URLSearchParams([
    [RESOURCE_FIELD, resource.name],
    ...writeListState({ ...state, cursor: null }),
  ]);
  return (
    <a href={withQuery(`${ownPagePath(context.admin, "pins")}/new`, given)} className="button">
      <PinIcon className="text-muted" /> {t("Pin|to the dashboard")}
    </a>
  );
}

function sourceIn({ admin }: Context, query: URLSearchParams): Source {
  return {
    resource: requireResource(admin, query.get(RESOURCE_FIELD) ?? ""),
    query: new URLSearchParams([...query].filter(([name]) => name !== RESOURCE_FIELD)),
  };
}

async function pinIn(context: Context, query: URLSearchParams): Promise<Pin> {
  return managedPin(context.user, await findPins(context), idIn(query.get("pin")));
}

interface Page {
  title: string;
  form: CompiledForm;
  back: { href: string; label: string };
  /** What the action needs to make the same form. */
  kept: URLSearchParams;
}

async function renderForm(request: PageRequest, { title, form, back, kept }: Page): Promise<ReactNode> {
  return (
    <NarrowPage request={request} title={title} trail={[back]}>
      <Form
        initial={await viewForm(request.context, form)}
        address={request.url}
        cancelHref={back.href}
        {...postTo(request, "savePin", { [QUERY_FIELD]: kept.toString() })}
      />
    </NarrowPage>
  );
}

export function NewPinPage(request: PageRequest): Promise<ReactNode> {
  const { context, query, t } = request;
  const source = sourceIn(context, query);
  const back = { href: withQuery(source.resource.path, source.query), label: t.text(source.resource.plural) };
  return renderForm(request, {
    title: t("Pin to the dashboard"),
    form: newPinForm(context, source),
    back,
    kept: query,
  });
}

export async function EditPinPage(request: PageRequest): Promise<ReactNode> {
  const { context, query, t } = request;
  const pin = await pinIn(context, query);
  const seen = settingsOf(pin);
  return renderForm(request, {
    title: pin.name,
    form: editPinForm(context, pin, seen),
    back: { href: ownPagePath(context.admin, "pins"), label: t("Arrange pins") },
    kept: new URLSearchParams({
      pin: String(pin.id),
      name: seen.name,
      date: seen.date ?? "",
      ...(seen.isShared && { shared: "" }),
    }),
  });
}

export const savePin = formAction(async (context, data) => {
  const kept = new URLSearchParams(textIn(data, QUERY_FIELD));
  const isNew = kept.has(RESOURCE_FIELD);
  const seen = { name: kept.get("name") ?? "", date: kept.get("date") || null, isShared: kept.has("shared") };
  const form = isNew
    ? newPinForm(context, sourceIn(context, kept))
    : editPinForm(context, await pinIn(context, kept), seen);
  const outcome = await submitForm(context, form, data);
  if (outcome.status === "invalid" || outcome.status === "edited") return stay(outcome);
  return isNew
    ? leave(context.admin.urls.home, msg("Pinned to the dashboard."))
    : leave(ownPagePath(context.admin, "pins"), msg("The pin is saved."));
});
