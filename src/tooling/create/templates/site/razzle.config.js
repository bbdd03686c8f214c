module.exports = require('portico-cms/razzle').createRazzleConfig(__dirname);
