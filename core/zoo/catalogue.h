#pragma once

#include <QStringList>

#include <vector>

namespace pugmark {

inline constexpr QLatin1StringView kStarterModel("starter-mouse");
inline constexpr QLatin1StringView kImageNetBackbone("imagenet-resnet18");
inline constexpr QLatin1StringView kImageNetResNet50("imagenet-resnet50");

/// A backbone finds no poses: it is only a start for training a new model.
enum class ModelRole { Pose, Detector, Backbone };

/// A model that Pugmark knows by name, whether or not it is on this computer.
struct CatalogueEntry {
    QString name;  ///< For a published model, its upstream file name without ".pt".
    QString title; ///< For the user.
    ModelRole role = ModelRole::Pose;
    QString architecture; ///< As inspectModel() names it.
    int keypoints = 0;    ///< For a detector, those of the pose model that it was published with.
    QString repository;   ///< On the Hugging Face hub; empty for the bundled model.
    QString revision;
    /// For SuperAnimal, as third parties report it; never checked against the published file by us. Empty if unknown.
    QString sha256;
    qint64 approximateBytes = 0;
    QString family{}; ///< The animals that it is for, as a heading.
    QString advice{}; ///< When to pick it, in plain words.

    bool bundled() const { return repository.isEmpty(); }
    /// In the store.
    QString fileName() const { return name + (role == ModelRole::Backbone ? ".safetensors" : ".pt"); }
    /// In its repository.
    QString hubFileName() const { return role == ModelRole::Backbone ? QString("model.safetensors") : fileName(); }
};

/// The bundled model, then each family's pose models and its detectors, best first, then the ImageNet backbones.
const std::vector<CatalogueEntry>& catalogue();

/// By name, ignoring case and a final ".pt"; a family's short name (superanimal_topviewmouse) means its first pose
/// model. Null if there is no such entry.
const CatalogueEntry* findInCatalogue(const QString& name);

/// The published detectors for the pose model with so many points, best first.
std::vector<const CatalogueEntry*> detectorsFor(int keypoints);

/// What the user must be shown, and accept, before a download. Plain text.
QString termsOf(const CatalogueEntry& entry);

} // namespace pugmark
