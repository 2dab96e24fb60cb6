#pragma once

// QCustomPlot's header needs the keywords that QT_NO_KEYWORDS takes away. It is slow to compile, so include this from
// source files only.
#include <QObject>

#define signals Q_SIGNALS
#define foreach Q_FOREACH
#include <qcustomplot.h>
#undef signals
#undef foreach
