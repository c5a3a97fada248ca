#pragma once

extern char *basename(char *path);
extern char *dirname(char *path);
