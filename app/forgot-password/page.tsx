import * as actions from "../admin/actions";
import { staple } from "../admin/staple";

export const generateMetadata = staple.pageTitle("Forgot your password?");

export default staple.publicPage("forgot-password", actions);
