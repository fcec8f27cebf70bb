/* global jest */
require('./core-behaviour.cjs')(require('eventador'), require('eventador/inspect'), jest);
