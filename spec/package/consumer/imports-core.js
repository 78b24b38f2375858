import coreModule from 'angular-kin/core';

document.title = coreModule;
