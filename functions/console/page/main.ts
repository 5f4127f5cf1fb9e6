import { signIn } from "./sign-in.ts";
import { restoreTheme } from "./theme.ts";
import { Workbench } from "./workbench.ts";

restoreTheme();
await new Workbench(await signIn()).open();
