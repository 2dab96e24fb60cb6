#pragma once

#include "core/base/error.h"
#include "widgets/controls.h"

#include <QComboBox>

namespace pugmark {

/// Its current data is a value for RuntimeOptions::device.
inline QComboBox* makeDeviceBox(const QString& objectName) {
    QComboBox* box = makeComboBox(objectName);
    box->addItem(Text::tr("Automatic"), "auto");
    box->addItem(Text::tr("Processor (CPU)"), "cpu");
    box->addItem(Text::tr("NVIDIA GPU (CUDA)"), "cuda");
    return box;
}

} // namespace pugmark
