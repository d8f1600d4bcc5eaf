import { contact } from "@/lib/resources/contact";
import { staple } from "../admin/staple";
import { contactAction } from "./actions";

export const generateMetadata = staple.pageTitle(contact.title);

export default staple.publicFormPage(contact, contactAction);
