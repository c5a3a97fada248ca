#pragma once

extern char *basename(char *);
extern char *dirname(char *);
