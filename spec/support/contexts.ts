import { PathContext } from '../../lib/index.js';
import { withProcess } from './table.js';

const env = {
  AppData: 'C:\\Users\\me\\AppData',
  'ProgramFiles(x86)': 'C:\\PF86',
  DATA: '/srv',
  ODD: '~/$DATA',
  NONE: '',
};

// Made where no platform is running but the browser's, so that nothing comes from this machine.
const contextOf = (defaults) => (options) => withProcess({}, () => new PathContext({ env, ...defaults, ...options }));

export const windows = contextOf({ platform: 'windows', cwd: 'D:\\code\\app', home: 'C:\\Users\\me' });
export const unix = contextOf({ platform: 'unix', cwd: '/code/app', home: '/home/me' });
