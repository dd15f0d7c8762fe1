import type { Route } from '../../route.ts';
import { deleteCatalogue, getShells, listCatalogues, uploadCatalogue } from './catalogues.ts';
import { cancelRun, createWhatIf, deleteRun } from './run-control.ts';
import {
  checkScenario,
  downloadRunElements,
  downloadRunScenario,
  getRunScenario,
} from './scenario-files.ts';
import { getScenario, listScenarios, runScenario } from './scenarios.ts';

export const PLANNING_ROUTES: readonly Route[] = [
  listCatalogues,
  uploadCatalogue,
  deleteCatalogue,
  getShells,
  listScenarios,
  getScenario,
  runScenario,
  checkScenario,
  cancelRun,
  deleteRun,
  createWhatIf,
  getRunScenario,
  downloadRunScenario,
  downloadRunElements,
];
