import { launchApp } from '../src-main/launcher/launch';

process.exitCode = await launchApp(process.argv.slice(2));
