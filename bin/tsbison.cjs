#!/usr/bin/env node
require("./launch.cjs")("tsbison");
