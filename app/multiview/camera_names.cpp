#include "app/multiview/camera_names.h"

#include "core/base/error.h"

#include <QDir>
#include <QRegularExpression>
#include <QSet>

#include <algorithm>

namespace pugmark {
namespace {

/// The file's name without what programs add to it, then the names of up to three folders above it.
QStringList nameLevels(const QString& path) {
    static const QRegularExpression added(
        R"((DLC_|DeepCut_|_superanimal_|_pugmark).*$|(\.[A-Za-z][A-Za-z0-9]{0,4})(\.gz)?$)");
    static const QRegularExpression kinds(R"((\.(analysis|predictions|slp|mp4|avi))+$)");
    const QFileInfo file(QDir::cleanPath(QFileInfo(path).absoluteFilePath()));
    QStringList levels = file.filePath().split('/', Qt::SkipEmptyParts);
    std::ranges::reverse(levels);
    if (!levels.isEmpty() && !file.isDir()) {
        levels.front().remove(added).remove(kinds);
    }
    return levels.mid(0, 4);
}

/// Words and numbers, spelt in one way: "Camera-01", "cam1" and "CAM_1" all give "cam" and "1".
QStringList wordsOfName(const QString& name) {
    static const QRegularExpression word(R"([0-9]+|\p{Lu}?[\p{Ll}\p{Lo}\p{M}]+|\p{Lu}+(?!\p{Ll}))");
    static const QRegularExpression glued(R"(^cam(?:era)?+(.+)$|^(.+?)(?:cam|camera|view)$)");
    static const QRegularExpression zeros("^0+(?=[0-9])");
    QStringList words;
    for (const QRegularExpressionMatch& match : word.globalMatch(name.normalized(QString::NormalizationForm_C))) {
        const QString text = match.captured().toLower().remove(zeros);
        if (const QRegularExpressionMatch parts = glued.match(text); parts.hasMatch()) {
            words << (parts.hasCaptured(1) ? QStringList{"cam", parts.captured(1)}
                                           : QStringList{parts.captured(2), "cam"});
        } else {
            words << (text == "camera" ? "cam" : text);
        }
    }
    return words;
}

/// How surely some words name a camera. A lone number or letter may as well count mice or days.
enum class Naming { None, LoneSign, OnlyALoneSign, Word, AfterCam, Whole };

struct NameMatch {
    int camera;
    qsizetype start;
    qsizetype end;
    Naming naming;
};

std::vector<NameMatch> matchesIn(const QStringList& words, const QStringList& cameras) {
    std::vector<NameMatch> matches;
    for (int camera = 0; camera < cameras.size(); ++camera) {
        const QStringList name = wordsOfName(cameras[camera]);
        for (qsizetype start = 0; !name.isEmpty() && start + name.size() <= words.size(); ++start) {
            if (words.mid(start, name.size()) != name) {
                continue;
            }
            const bool lone = name.size() == 1 && (name[0].size() == 1 || name[0][0].isDigit());
            Naming naming = lone ? Naming::LoneSign : Naming::Word;
            if (words == name) {
                naming = lone ? Naming::OnlyALoneSign : Naming::Whole;
            } else if (words.value(start - 1) == "cam" || (name.size() > 1 && name[0] == "cam")) {
                naming = Naming::AfterCam;
            }
            matches.push_back({camera, start, start + name.size(), naming});
        }
    }
    // "side" does not count within "side_left".
    const std::vector<NameMatch> all = matches;
    std::erase_if(matches, [&](const NameMatch& inner) {
        return std::ranges::any_of(all, [&](const NameMatch& outer) {
            return outer.start <= inner.start && outer.end >= inner.end &&
                   outer.end - outer.start > inner.end - inner.start;
        });
    });
    return matches;
}

/// The cameras that fit best. The nearest level that names any decides, and those above it break a tie.
QList<int> camerasNamedBy(const QList<QStringList>& levels, const QStringList& cameras) {
    for (const Naming least : {Naming::Word, Naming::OnlyALoneSign, Naming::LoneSign}) {
        QList<int> named;
        for (const QStringList& words : levels) {
            std::vector<NameMatch> matches = matchesIn(words, cameras);
            std::erase_if(matches, [&](const NameMatch& match) {
                return match.naming < least || (!named.isEmpty() && !named.contains(match.camera));
            });
            if (matches.empty()) {
                continue;
            }
            const Naming best = std::ranges::max(matches, {}, &NameMatch::naming).naming;
            named.clear();
            for (const NameMatch& match : matches) {
                if (match.naming == best && !named.contains(match.camera)) {
                    named << match.camera;
                }
            }
        }
        if (!named.isEmpty()) {
            return named;
        }
    }
    return {};
}

QList<QStringList> wordLevels(const QString& path) {
    QList<QStringList> levels;
    std::ranges::transform(nameLevels(path), std::back_inserter(levels), wordsOfName);
    return levels;
}

/// Takes off the pieces with which all the lists begin, and those with which all end.
void dropSharedEnds(QList<QStringList>& lists) {
    for (const bool front : {true, false}) {
        const auto isShared = [&](const QStringList& list) {
            return !list.isEmpty() && (front ? list.front() == lists[0].front() : list.back() == lists[0].back());
        };
        while (std::ranges::all_of(lists, isShared)) {
            for (QStringList& list : lists) {
                list.removeAt(front ? 0 : list.size() - 1);
            }
        }
    }
}

/// camerasNamedBy() for each path, going only by what differs between them.
QList<QList<int>> camerasByDifference(const QStringList& paths, const QStringList& cameras) {
    QList<QList<QStringList>> differing(paths.size());
    for (int level = 0; level < 4; ++level) {
        QList<QStringList> words;
        for (const QString& path : paths) {
            words << wordLevels(path).value(level);
        }
        dropSharedEnds(words);
        for (qsizetype index = 0; index < paths.size(); ++index) {
            differing[index] << words[index];
        }
    }
    QList<QList<int>> named;
    for (const QList<QStringList>& levels : differing) {
        named << camerasNamedBy(levels, cameras);
    }
    return named;
}

bool isOneEach(const QList<QList<int>>& named) {
    return std::ranges::all_of(named, [&](const QList<int>& own) { return own.size() == 1 && named.count(own) == 1; });
}

bool areDistinctNames(const QStringList& names) {
    QSet<QStringList> spellings;
    for (const QString& name : names) {
        spellings << wordsOfName(name);
    }
    return spellings.size() == names.size() && !spellings.contains(QStringList());
}

} // namespace

std::pair<QString, QString> splitCameraAndPath(const QString& input) {
    const qsizetype sign = input.indexOf('=');
    if (sign <= 0 || QFileInfo::exists(input)) {
        return {{}, input};
    }
    return {input.left(sign), input.mid(sign + 1)};
}

int cameraOfFile(const QString& path, const QStringList& cameras) {
    const QList<int> named = camerasNamedBy(wordLevels(path), cameras);
    return named.size() == 1 ? named.front() : -1;
}

QStringList filesByCamera(const QStringList& files, const QStringList& cameras) {
    QStringList found(cameras.size());
    const auto assign = [&](qsizetype camera, const QString& path) {
        if (!found[camera].isEmpty()) {
            throw Error(path, Text::tr("belongs to camera %1, as %2 does. Give one file for each camera, if need be as "
                                       "CAMERA=FILE.")
                                  .arg(cameras[camera], found[camera]));
        }
        found[camera] = path;
    };
    QStringList unnamed;
    QList<QList<int>> named;
    for (const QString& file : files) {
        const auto [camera, path] = splitCameraAndPath(file);
        if (camera.isEmpty()) {
            unnamed << path;
            named << camerasNamedBy(wordLevels(path), cameras);
        } else if (cameras.contains(camera)) {
            assign(cameras.indexOf(camera), path);
        } else {
            throw Error(file, Text::tr("there is no camera \"%1\". Choose one of %2.").arg(camera, cameras.join(", ")));
        }
    }
    if (unnamed.size() > 1 && !isOneEach(named)) {
        if (const QList<QList<int>> second = camerasByDifference(unnamed, cameras); isOneEach(second)) {
            named = second;
        }
    }
    for (qsizetype index = 0; index < unnamed.size(); ++index) {
        QStringList fitting;
        for (const int camera : named[index]) {
            fitting << cameras[camera];
        }
        if (fitting.size() != 1) {
            const QString problem = fitting.isEmpty() ? Text::tr("its name holds none of the cameras' (%1).")
                                                      : Text::tr("its name fits several cameras (%1).");
            throw Error(unnamed[index], problem.arg((fitting.isEmpty() ? cameras : fitting).join(", ")) + ' ' +
                                            Text::tr("Rename it, or give it as CAMERA=FILE."));
        }
        assign(named[index].front(), unnamed[index]);
    }
    return found;
}

QStringList distinguishingNames(const QStringList& paths) {
    // A piece ends at a separator, but "camera-1" is one piece.
    static const QRegularExpression piece(R"((?:cam(?:era)?[-_ ](?=\w(?![^\W_])|[0-9]))?[^\W_]+)",
                                          QRegularExpression::CaseInsensitiveOption |
                                              QRegularExpression::UseUnicodePropertiesOption);
    static const QRegularExpression cameraLike("^cam|cam(era)?$", QRegularExpression::CaseInsensitiveOption);
    if (paths.size() < 2) {
        return paths.isEmpty() ? QStringList() : nameLevels(paths.front()).mid(0, 1);
    }
    QStringList best;
    for (int level = 0; level < 4; ++level) {
        QList<QStringList> pieces(paths.size());
        for (qsizetype index = 0; index < paths.size(); ++index) {
            for (const QRegularExpressionMatch& match : piece.globalMatch(nameLevels(paths[index]).value(level))) {
                pieces[index] << match.captured();
            }
        }
        QStringList marked;
        std::ranges::transform(pieces, std::back_inserter(marked),
                               [](const QStringList& own) { return own.filter(cameraLike).value(0); });
        if (areDistinctNames(marked)) {
            return marked;
        }
        dropSharedEnds(pieces);
        // Times of day differ too, but would not be in the names of later recordings.
        static const QRegularExpression letter(R"(\p{L})");
        for (const bool lettersOnly : {true, false}) {
            QStringList names;
            std::ranges::transform(pieces, std::back_inserter(names), [&](const QStringList& own) {
                return (lettersOnly ? own.filter(letter) : own).join('_');
            });
            if (areDistinctNames(names) && (best.isEmpty() || (lettersOnly && best.filter(letter).isEmpty()))) {
                best = names;
            }
        }
    }
    return best;
}

} // namespace pugmark
