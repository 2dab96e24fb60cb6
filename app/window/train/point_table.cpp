#include "app/window/train/point_table.h"

#include "core/base/error.h"
#include "core/training/name_table_file.h"

namespace pugmark {

QString newKeypointEntry(const QString& label, const QStringList& keypoints, const NameTable& table) {
    const QStringList taken = table.values();
    QString name = label;
    for (int number = 2; keypoints.contains(name) || taken.contains(kNewKeypointMark + name); ++number) {
        name = label + '_' + QString::number(number);
    }
    return kNewKeypointMark + name;
}

NameTable settleTable(const QStringList& labels, const QStringList& keypoints, const NameTable& proposed,
                      const NameTable& corrections) {
    NameTable table;
    for (const NameTable* source : {&corrections, &proposed}) {
        for (const QString& label : labels) {
            const QString entry = source->value(label);
            const bool possible =
                entry.startsWith(kNewKeypointMark) ? !keypoints.contains(entry.mid(1)) : keypoints.contains(entry);
            if (source->contains(label) && !table.contains(label) &&
                (entry.isEmpty() || (possible && table.key(entry).isEmpty()))) {
                table[label] = entry;
            }
        }
    }
    for (const QString& label : labels) {
        if (!table.contains(label)) {
            const QString entry = newKeypointEntry(label, keypoints, table);
            table[label] = entry;
        }
    }
    return table;
}

NameTable entriesFor(NameTable table, const QStringList& keypoints) {
    for (QString& entry : table) {
        const QString name = entry.mid(entry.startsWith(kNewKeypointMark) ? 1 : 0);
        entry = name.isEmpty() || keypoints.contains(name) ? name : kNewKeypointMark + name;
    }
    return table;
}

NameTable readCorrections(const QString& path, const QStringList& labels, const QStringList& keypoints) {
    const NameTable stored = entriesFor(readNameTable(path, labels), keypoints);
    NameTable table;
    for (const QString& label : labels) {
        if (!stored.contains(label)) {
            continue;
        }
        const QString entry = stored[label];
        if (const QString twin = table.key(entry); !entry.isEmpty() && !twin.isEmpty()) {
            throw Error(path, Text::tr("\"%1\" and \"%2\" both stand for %3. Change one of them in the file.")
                                  .arg(twin, label, entry.mid(entry.startsWith(kNewKeypointMark) ? 1 : 0)));
        }
        table[label] = entry;
    }
    if (table.isEmpty()) {
        throw Error(path, Text::tr("this table has none of your points (%1). Choose another.").arg(labels.join(", ")));
    }
    return table;
}

} // namespace pugmark
