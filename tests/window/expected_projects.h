#pragma once

#include "core/project/contents.h"

#include <QFileInfo>

#include <tuple>

namespace pugmark::test {

/// What a user has put into one project. It shares no logic with the product: names stand where that has ids, and its
/// history is whole copies where that has inverse changes.
struct UserWork {
    using Animal = std::map<QString, LabelPoint>;               ///< The placed points, by name.
    using AnimalKey = std::tuple<QString, std::int64_t, int>;   ///< Video path, frame and individual.
    using SwapKey = std::tuple<QString, QString, std::int64_t>; ///< Video path, the run's scorer and frame.

    std::map<AnimalKey, Animal> animals;
    std::set<SwapKey> swaps; ///< Of a pair of animals, so that two swaps at one frame are none.

    /// With the work on removed videos, which a project keeps until it is closed.
    static UserWork of(const ProjectContents& contents) {
        UserWork work;
        for (const auto& [video, frames] : contents.frames) {
            for (const auto& [place, frame] : frames) {
                for (const LabelledAnimal& animal : animalsOf(frame, contents.scheme)) {
                    work.animals[{contents.videos.at(video).path, place.frame, animal.individual}] =
                        named(contents.scheme.skeleton.keypoints, animal.points);
                }
            }
        }
        for (const auto& [id, run] : contents.runs) {
            for (const IdentitySwap& swap : run.swaps) {
                work.swap({contents.videos.at(run.video).path, run.scorer, swap.frame});
            }
        }
        return work;
    }

    static Animal named(const QStringList& names, const std::vector<LabelPoint>& points) {
        Animal animal;
        for (int point = 0; point < std::ssize(points); ++point) {
            if (points[point].placed()) {
                animal[names.at(point)] = points[point];
            }
        }
        return animal;
    }

    static bool same(const Animal& first, const Animal& second) {
        return std::ranges::equal(first, second, [](const auto& a, const auto& b) {
            return a.first == b.first && a.second.visibility == b.second.visibility &&
                   std::hypot(a.second.x - b.second.x, a.second.y - b.second.y) < 0.001;
        });
    }

    static QString describe(const Animal& animal) {
        QStringList parts;
        for (const auto& [name, point] : animal) {
            parts << QString("%1 (%2, %3, %4)").arg(name).arg(point.x).arg(point.y).arg(int(point.visibility));
        }
        return animal.empty() ? "nothing" : parts.join(", ");
    }

    Animal at(const AnimalKey& key) const { return animals.contains(key) ? animals.at(key) : Animal(); }

    void swap(const SwapKey& key) {
        if (swaps.erase(key) == 0) {
            swaps.insert(key);
        }
    }

    /// An empty `to` removes the point.
    void renamePoint(const QString& from, const QString& to) {
        for (auto& [key, animal] : animals) {
            if (const auto point = animal.extract(from); point && !to.isEmpty()) {
                animal[to] = point.mapped();
            }
        }
    }

    void removeIndividual(int gone) {
        for (const auto& [key, animal] : std::exchange(animals, {})) {
            if (const auto& [video, frame, individual] = key; individual != gone) {
                animals[{video, frame, individual - (individual > gone ? 1 : 0)}] = animal;
            }
        }
    }

    void removeVideo(const QString& path) {
        std::erase_if(animals, [&](const auto& entry) { return std::get<0>(entry.first) == path; });
        std::erase_if(swaps, [&](const SwapKey& key) { return std::get<0>(key) == path; });
    }

    /// The first way in which `found` is not this; empty if there is none.
    QString differenceTo(const UserWork& found) const {
        for (const UserWork* side : {this, &found}) {
            for (const auto& [key, animal] : side->animals) {
                if (!same(at(key), found.at(key))) {
                    return QString("%1, frame %2, animal %3 should have %4, but has %5")
                        .arg(QFileInfo(std::get<0>(key)).fileName())
                        .arg(std::get<1>(key))
                        .arg(std::get<2>(key))
                        .arg(describe(at(key)), describe(found.at(key)));
                }
            }
        }
        std::vector<SwapKey> odd;
        std::ranges::set_symmetric_difference(swaps, found.swaps, std::back_inserter(odd));
        QStringList parts;
        for (const SwapKey& key : odd) {
            const auto& [video, scorer, frame] = key;
            parts << QString("the swap in %1 of %2 at frame %3 is %4")
                         .arg(scorer, QFileInfo(video).fileName(), QString::number(frame),
                              swaps.contains(key) ? "lost" : "not the user's");
        }
        return parts.join("; ");
    }
};

/// The work in every project file, and the history of the one that is open.
struct ExpectedProjects {
    QString path; ///< Of the open one; empty while it has no file.
    UserWork work;
    std::vector<UserWork> past;
    std::vector<UserWork> future;
    std::map<QString, UserWork> closed;
    std::set<QString> removable; ///< The videos that the user has removed since the project was opened.
    std::set<QString> removed;   ///< Those that have not come back.

    void beginStep() {
        past.push_back(work);
        future.clear();
    }

    void travel(bool back) {
        std::vector<UserWork>& from = back ? past : future;
        (back ? future : past).push_back(std::exchange(work, from.back()));
        from.pop_back();
    }

    /// The work goes on in another file, and the one before stays as it is now.
    void moveTo(const QString& next) {
        if (!path.isEmpty()) {
            UserWork& left = closed[path] = work;
            for (const QString& video : removed) {
                left.removeVideo(video);
            }
        }
        path = next;
    }

    /// An empty `next` only closes.
    void open(const QString& next) {
        moveTo(next);
        const auto file = closed.extract(next);
        *this = {.path = next, .work = file ? file.mapped() : UserWork(), .closed = closed};
    }
};

} // namespace pugmark::test
