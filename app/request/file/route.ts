import { staple } from "@/app/admin/staple";
import { request } from "@/lib/resources/request";

export const GET = staple.publicFileRoute(request);
