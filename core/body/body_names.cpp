#include "core/body/body_names.h"

#include <QRegularExpression>

namespace pugmark {
namespace {

QRegularExpression anyCase(const char* pattern) {
    return QRegularExpression(pattern, QRegularExpression::CaseInsensitiveOption);
}

} // namespace

BodyPart bodyPartNamed(const QString& name) {
    static const QRegularExpression tail = anyCase("tail(?!.?(base|root|set))");
    static const QRegularExpression limb =
        anyCase("leg|limb|paw|foot|hoof|knee|elbow|wrist|ankle|hand|toe|arm|thigh|hock|fetlock|wing");
    static const QRegularExpression head = anyCase("head|nose|snout|(?<!r)ear|eye|jaw|mouth|chin|beak|antler");
    return name.contains(tail)   ? BodyPart::Tail
           : name.contains(limb) ? BodyPart::Limb
           : name.contains(head) ? BodyPart::Head
                                 : BodyPart::Trunk;
}

int bodySideNamed(const QString& name) {
    static const QRegularExpression left = anyCase("left|(?<![a-z])l(?![a-z])|(?-i:[a-z]L$)");
    static const QRegularExpression right = anyCase("right|(?<![a-z])r(?![a-z])|(?-i:[a-z]R$)");
    return int{name.contains(left)} - int{name.contains(right)};
}

} // namespace pugmark
