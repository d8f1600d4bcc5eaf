// The requests that read, for every route and picker of the back office.
import { serializeIntent } from "../../../lib/engine/forms/read/intent";
import { INTENT, searchName } from "../../../lib/engine/forms/names";
import { PAGES, PUBLIC_ROUTES, REQUESTS } from "../../../test/support/routes";
import { type Ids, type Resource, RESOURCES, WITHOUT_PAGES } from "./ids";
import type { Answer, Member } from "./member";

const INCLUDED: Partial<Record<Resource, string>> = {
  orders: "lines.variant.product,payments,billingAddress,customer,coupon",
  products: "variants.lines.order,images",
  members: "user.members.organization",
  organizations: "members.user.members,articles",
};

/** The queries to try on a route. One that is not named here is asked for with none. */
function queriesOf(route: string, resource: Resource, ids: Ids): string[] {
  const ofList = [
    "",
    `q=${ids.prefix}`,
    `q=mark-of&total=exact`,
    `q=%23${ids[resource]}`,
    ...({
      orders: ["status=OPEN&sort=customer", `_of.customer=${ids.customers}`, "before=end"],
      payments: [`order=${ids.orders}&sort=-order`, `open=order&find=${ids.prefix}`],
      members: ["sort=user.email"],
      log: [`before=end`],
    }[resource as string] ?? []),
  ];
  const include = `include=${INCLUDED[resource] ?? ""}`;
  const job = [`job=${ids.import.id}`];
  const action = resource === "orders" ? "ship" : "refund";
  const queries: Record<string, string[]> = {
    "/admin": ["wait=true", "wait=true&period=last-12-months"],
    "/admin/pins/edit": [`pin=${ids.pin}`],
    "/api/charts/[resource]":
      resource === "orders" ? ["_group=customer", `_group=status&customer=${ids.customers}`] : [""],
    "/admin/search": [`q=${ids.prefix}`, "q=mark-of", "q=example.com"],
    "/api/search": [`q=${ids.prefix}`, "q=mark-of", "q=example.com"],
    "/admin/trash": ["", "q=mark-of", `before=${ids.trash.id + 1}`],
    "/admin/[resource]": [...ofList, `edit=${ids[resource]}&_actions=${ids[resource]}`],
    "/admin/[resource]/export": [...ofList.slice(0, 2), "format=json", `format=json&order=${ids.orders}`],
    "/admin/[resource]/bulk": [`action=delete&ids=${ids[resource]}`, `action=${action}&all=1`],
    "/admin/[resource]/import": ["", ...job],
    "/admin/[resource]/import/refused": job,
    "/api/refused/[resource]": job,
    "/admin/[resource]/new": [`copy=${ids[resource]}`, `order=${ids.orders}&payment.order=${ids.orders}`],
    "/admin/[resource]/[id]": ["", `revert=${ids.invoiceEdit.change}`],
    "/admin/[resource]/[id]/action": [`name=${action}`],
    "/admin/[resource]/[id]/neighbour": ["side=next", "side=previous"],
    "/api/filters/[resource]": ["", `open=order&order=${ids.orders}`, `open=order&find=${ids.prefix}`],
    "/api/v1/[resource]": [...ofList.slice(0, 4), include],
    "/api/v1/[resource]/[id]": ["", include],
    "/api/storage": [`model=Order&field=invoice&key=${ids.invoice}`],
  };
  return queries[route] ?? [""];
}

export const RECORD_FORM = 'name="_key"';

interface Step {
  name: string;
  send(): Promise<Answer>;
}

/** Routes of plugins that the shop lacks are asked for too, so that a new route is never left out. */
export function readsOf(member: Member, ids: Ids): Map<string, Step> {
  const routes = [
    ...[...PAGES, "/admin/[resource]/new", "/admin/packing"].map((page) => `GET:${page}`),
    ...REQUESTS.filter((request) => request.startsWith("GET:") || request.includes("/presence/")),
  ].map((request) => request.split(":") as [string, string]);
  const [, uploadId] = /storage\/([^/]+)/.exec(ids.invoice)!;
  const steps = new Map<string, Step>();
  for (const [method, route] of routes.filter(([, each]) => !PUBLIC_ROUTES.includes(each))) {
    const mayHavePageless = /\[resource\](\/\[id\]|\/export)?$/.test(route) && !route.includes("/presence/");
    const resources = route.includes("[resource]")
      ? [...RESOURCES, ...(mayHavePageless ? WITHOUT_PAGES : [])]
      : (["log"] as const);
    for (const resource of resources) {
      const id = route.includes("/storage/")
        ? uploadId
        : route.includes("/files/")
          ? ids.import.fileId
          : ids[resource];
      const path = route
        .replace(/^\/api/, "/admin/api")
        .replace("[resource]", resource)
        .replace("[id]", id)
        .replace("[relation]", resource === "orders" ? "payments" : "orders")
        .replace(/\[\w+\]/, "1");
      const queries = queriesOf(route, resource, ids);
      for (const query of WITHOUT_PAGES.includes(resource as never) ? queries.slice(0, 1) : queries) {
        const address = query ? `${path}?${query}` : path;
        steps.set(address, { name: route, send: () => member.send(method, address) });
      }
    }
  }
  return steps;
}

/** A picker searches by posting its form. */
export function pickersOf(member: Member, own: Ids, { prefix }: Ids): [string, Step][] {
  const pickers = {
    "/admin/payments/new": "payment.order",
    [`/admin/orders/${own.orders}`]: `lines.${own["order-lines"]}.variant`,
  };
  return Object.entries(pickers).map(([page, name]) => {
    const values = { [INTENT]: serializeIntent({ verb: "search", name }), [searchName(name)]: prefix };
    const send = () => member.submit(page, RECORD_FORM, values);
    return [`${page}, searching for ${prefix}`, { name: `picker of ${name.split(".").at(-1)}`, send }];
  });
}
