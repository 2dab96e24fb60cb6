#include "core/formats/names.h"

#include <QRegularExpression>

#include <algorithm>

namespace pugmark {
namespace {

bool startsWithDrive(const QString& path) {
    return QStringView(path).mid(1).startsWith(u":/");
}

} // namespace

QString DistinctNames::take(const QString& stem, const QString& ending) {
    const auto key = [&](const QString& name) { return m_sensitivity == Qt::CaseSensitive ? name : name.toLower(); };
    QString name = stem + ending;
    while (m_uses.contains(key(name))) {
        name = stem + u'_' + QString::number(++m_uses[key(stem + ending)]) + ending;
    }
    m_uses.insert(key(name), 1);
    return name;
}

QStringList distinctIndividuals(const QStringList& names) {
    DistinctNames distinct(Qt::CaseSensitive);
    QStringList individuals;
    for (const QString& name : names) {
        const QString trimmed = name.trimmed();
        individuals << distinct.take(trimmed.isEmpty() ? "animal" + QString::number(individuals.size()) : trimmed);
    }
    return individuals;
}

QString safeFileName(const QString& name, const QString& fallback) {
    constexpr qsizetype kLongest = 200;
    static const QRegularExpression unsafe(R"([<>:"/\\|?*\x00-\x1F]|^\.|[. ]$)");
    QString safe = name.trimmed().right(kLongest).replace(unsafe, "_");
    return safe.isEmpty() ? fallback : safe;
}

QString absoluteMediaPath(const QString& path) {
    return startsWithDrive(path) || path.startsWith(u'/') ? path : QFileInfo(path).absoluteFilePath();
}

QString locateMoved(const QDir& folder, QString path) {
    constexpr qsizetype kMostParts = 8;
    path.replace(u'\\', u'/');
    const bool absolute = startsWithDrive(path) || path.startsWith(u'/');
    QString expected = absolute ? path : QDir::cleanPath(folder.absoluteFilePath(path));
    if (QFileInfo(expected).isFile()) {
        return expected;
    }
    const QStringList parts = path.split(u'/', Qt::SkipEmptyParts);
    for (qsizetype count = std::min(parts.size(), kMostParts); count > 0; --count) {
        if (const QFileInfo moved(folder, parts.mid(parts.size() - count).join(u'/')); moved.isFile()) {
            return moved.absoluteFilePath();
        }
    }
    return expected;
}

void addMirrorPair(Skeleton& skeleton, int left, int right) {
    const auto isFree = [&](int point) {
        const auto has = [=](const auto& pair) { return pair.first == point || pair.second == point; };
        return point >= 0 && point < skeleton.size() && std::ranges::none_of(skeleton.mirrorPairs, has);
    };
    if (left != right && isFree(left) && isFree(right)) {
        skeleton.mirrorPairs.emplace_back(left, right);
    }
}

} // namespace pugmark
