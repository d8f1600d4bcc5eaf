import * as actions from "../admin/actions";
import { staple } from "../admin/staple";

export const generateMetadata = staple.pageTitle("Sign in");

export default staple.publicPage("sign-in", actions);
