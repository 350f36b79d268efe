import { readdirSync, realpathSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { failure } from '../../runtime/config/problems.ts';
import {
  ArgumentException,
  type ConfigOptions,
  type Configuration,
  loadConfig,
  type ServiceClass,
  ServiceHost,
  serviceMetadata,
} from '../../runtime/index.ts';
import { compileModules, SOURCE_FILE } from './modules.ts';
import { classesIn, classesNamed } from './service-classes.ts';

export interface ServiceFileOptions extends Pick<ConfigOptions, 'onWarning'> {
  /** The config file. By default the App.config beside the module, if there is one. */
  config?: string | undefined;
  /** A service that the config file gives no base address is at this one, followed by the name of its class. */
  origin: string;
}

/** Opens a host for each service class that a module exports; with a config file that names services, for those. */
export async function hostServiceFile(path: string, options: ServiceFileOptions): Promise<ServiceHost[]> {
  const file = realpathSync(path);
  const configFile = options.config ?? findFile(dirname(file), 'App.config');
  const config = configFile === undefined ? undefined : loadConfig(configFile, { onWarning: options.onWarning });
  const services = chooseServices(await servicesIn(file), config, configFile);
  const hosts = services.map((service) => hostFor(service, config, options.origin));
  try {
    for (const host of hosts) await host.open();
    return hosts;
  } catch (error) {
    for (const host of hosts) host.abort();
    throw error;
  }
}

/** The file of this name in a folder, in any letter case, as Windows would find it. */
function findFile(folder: string, name: string): string | undefined {
  const found = readdirSync(folder).find((other) => other.toLowerCase() === name.toLowerCase());
  return found && join(folder, found);
}

async function servicesIn(file: string): Promise<ServiceClass[]> {
  if (!SOURCE_FILE.test(file)) {
    throw new ArgumentException(
      `${basename(file)} is not a TypeScript or JavaScript module. Name the module with the service's class, or the folder of a site.`,
    );
  }
  const modules = await compileModules([file], dirname(file));
  const classes = classesIn(await modules.load(file));
  const services = classes.filter(({ contracts }) => Array.isArray(contracts) && contracts.length > 0);
  if (services.length > 0) return services;
  const fix = classes[0] ? `Give ${classes[0].name} the line` : 'Export a class that has the line';
  throw new ArgumentException(`${basename(file)} exports no service. ${fix} static contracts = [ITheContract].`);
}

function chooseServices(
  services: ServiceClass[],
  config: Configuration | undefined,
  file: string | undefined,
): ServiceClass[] {
  const [first] = config?.services ?? [];
  if (!config || !first) return services;
  const named = new Set(config.services.flatMap(({ name }) => classesNamed(name, services)));
  if (named.size > 0) return [...named];
  const names = services.map(({ name }) => name).join(' or ');
  throw failure(
    { file, line: first.line },
    `<service name="${first.name}"> does not match a class of the module, so its endpoints would be ignored. Make the name end in ${names}.`,
  );
}

function hostFor(service: ServiceClass, config: Configuration | undefined, origin: string): ServiceHost {
  const entry = config?.services.find(({ name }) => classesNamed(name, [service]).length > 0);
  const isUnconfigured = !entry && !config?.defaults.behaviors.length;
  return new ServiceHost(service, {
    config,
    baseAddresses: entry?.baseAddresses.length ? [] : [`${origin}/${service.name}`],
    behaviors: isUnconfigured ? [serviceMetadata({ httpGetEnabled: true })] : [],
  });
}
