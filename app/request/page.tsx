import { request } from "@/lib/resources/request";
import { staple } from "../admin/staple";
import { requestAction } from "./actions";

export const generateMetadata = staple.pageTitle(request.title);

export default staple.publicFormPage(request, requestAction);
