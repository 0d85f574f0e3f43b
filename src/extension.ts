import type * as vscode from 'vscode';
import { ceilRoot, floorRoot, isFloorRoot, perfectPower, rootWithRemainder, traceRoot } from './core';
import { registerCommands } from './editor/commands';
import { registerHelp } from './editor/help';
import { registerHover } from './editor/hover';
import { registerInlayHints } from './editor/inlayHints';
import { registerRewrite } from './editor/rewrite';
import { Services } from './editor/services';
import { TracePanel } from './editor/tracePanel';

const api = Object.freeze({ floorRoot, ceilRoot, rootWithRemainder, isFloorRoot, perfectPower, traceRoot });

/** What other extensions get from `activate()`. */
export type IntegerRootApi = typeof api;

export function activate({ extensionUri, subscriptions }: vscode.ExtensionContext): IntegerRootApi {
  const services = new Services(extensionUri);
  const panel = new TracePanel(services, extensionUri);
  subscriptions.push(
    registerHover(services),
    registerCommands(services, panel),
    registerInlayHints(services),
    registerRewrite(services),
    registerHelp(services, extensionUri),
    panel,
    services,
  );
  return api;
}
