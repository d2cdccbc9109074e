#include "ui/widgets/controls/accessible_figure.h"

#include <QAccessibleWidget>
#include <QPointer>

#include <map>
#include <utility>

#include "ui/widgets/controls/announcements.h"

namespace crclab {
namespace {

/// The first hit region of each clickable target.
std::vector<HitRegion> clickableRegions(const FigureView* view) {
    std::vector<HitRegion> hitRegions;
    for (const HitRegion& region : view->drawing().hitRegions) {
        if (view->isButton(region.target) &&
            std::ranges::count(hitRegions, region.target, &HitRegion::target) == 0) {
            hitRegions.push_back(region);
        }
    }
    return hitRegions;
}

class AccessibleTarget : public QAccessibleInterface, public QAccessibleActionInterface {
public:
    AccessibleTarget(FigureView* view, Target target) : view_(view), target_(target) {}

    Target target() const { return target_; }

    bool isValid() const override { return view_ != nullptr; }
    QObject* object() const override { return nullptr; }
    QWindow* window() const override { return parent()->window(); }
    QAccessibleInterface* parent() const override { return QAccessible::queryAccessibleInterface(view_); }
    QAccessibleInterface* child(int /*index*/) const override { return nullptr; }
    QAccessibleInterface* childAt(int /*x*/, int /*y*/) const override { return nullptr; }
    int childCount() const override { return 0; }
    int indexOfChild(const QAccessibleInterface* /*child*/) const override { return -1; }
    QAccessible::Role role() const override { return QAccessible::Button; }
    void setText(QAccessible::Text /*kind*/, const QString& /*text*/) override {}

    QString text(QAccessible::Text kind) const override {
        const std::optional<QRectF> place = kind == QAccessible::Name ? box() : std::nullopt;
        if (!place) {
            return {};
        }
        const QString given = view_->nameOf(target_);
        return given.isEmpty() ? view_->drawing().textIn(*place).simplified() : given;
    }

    QRect rect() const override {
        const QRectF place = box().value_or(QRectF());
        return QRectF(view_->mapToGlobal(view_->toWidget(place.topLeft())), place.size() * view_->scale())
            .toRect();
    }

    QAccessible::State state() const override {
        QAccessible::State state;
        state.focusable = true;
        state.focused = view_->hasFocus() && view_->frame().pointed == target_;
        state.disabled = view_->isDimmed();
        state.offscreen = !box();
        return state;
    }

    void* interface_cast(QAccessible::InterfaceType type) override {
        return type == QAccessible::ActionInterface ? static_cast<QAccessibleActionInterface*>(this)
                                                    : nullptr;
    }
    QStringList actionNames() const override { return {pressAction()}; }
    QStringList keyBindingsForAction(const QString& /*action*/) const override { return {}; }
    void doAction(const QString& action) override {
        if (action == pressAction() && box() && !view_->isDimmed()) {
            view_->press(target_);
        }
    }

private:
    /// The target's bounds; unset once it is scrolled out of view or no longer drawn.
    std::optional<QRectF> box() const {
        const std::vector<HitRegion> hitRegions = clickableRegions(view_);
        const auto found = std::ranges::find(hitRegions, target_, &HitRegion::target);
        return found != hitRegions.end() ? std::optional(found->box) : std::nullopt;
    }

    QPointer<FigureView> view_;
    Target target_;
};

class AccessibleFigure : public QAccessibleWidget {
public:
    explicit AccessibleFigure(FigureView* view)
        : QAccessibleWidget(view, view->isInline() ? QAccessible::StaticText : QAccessible::Graphic) {}
    ~AccessibleFigure() override {
        for (const auto& [target, id] : children_) {
            QAccessible::deleteAccessibleInterface(id);
        }
    }

    QString text(QAccessible::Text kind) const override {
        if (kind != (view()->isInline() ? QAccessible::Name : QAccessible::Description)) {
            return QAccessibleWidget::text(kind);
        }
        return (view()->accessibleDescription() + u'\n' + view()->drawing().textIn(view()->frame().visible))
            .trimmed();
    }

    int childCount() const override { return static_cast<int>(clickableRegions(view()).size()); }
    QAccessibleInterface* child(int index) const override {
        const std::vector<HitRegion> hitRegions = clickableRegions(view());
        return index >= 0 && std::cmp_less(index, hitRegions.size())
                   ? childFor(hitRegions[static_cast<std::size_t>(index)].target)
                   : nullptr;
    }
    int indexOfChild(const QAccessibleInterface* child) const override {
        const auto* own = dynamic_cast<const AccessibleTarget*>(child);
        const std::vector<HitRegion> hitRegions = clickableRegions(view());
        const auto found = own != nullptr ? std::ranges::find(hitRegions, own->target(), &HitRegion::target)
                                          : hitRegions.end();
        return found != hitRegions.end() ? static_cast<int>(found - hitRegions.begin()) : -1;
    }
    QAccessibleInterface* focusChild() const override {
        const std::optional<Target> cursor = view()->hasFocus() ? view()->frame().pointed : std::nullopt;
        return cursor && indexOfChild(childFor(*cursor)) >= 0 ? childFor(*cursor) : nullptr;
    }

    QAccessibleInterface* childFor(Target target) const {
        QAccessible::Id& id = children_[{target.kind, target.index}];
        if (id == 0) {
            id = QAccessible::registerAccessibleInterface(new AccessibleTarget(view(), target));
        }
        return QAccessible::accessibleInterface(id);
    }

private:
    FigureView* view() const { return static_cast<FigureView*>(widget()); }

    mutable std::map<std::pair<Target::Kind, std::size_t>, QAccessible::Id> children_;
};

QAccessibleInterface* makeAccessibleFigure(const QString& /*className*/, QObject* object) {
    auto* view = qobject_cast<FigureView*>(object);
    return view != nullptr ? new AccessibleFigure(view) : nullptr;
}

}  // namespace

void exposeFiguresToScreenReaders() {
    QAccessible::installFactory(makeAccessibleFigure);
}

void announce(FigureView* view, Target target, QAccessible::Event event) {
    if (!QAccessible::isActive()) {
        return;
    }
    if (const auto* figure = dynamic_cast<AccessibleFigure*>(QAccessible::queryAccessibleInterface(view))) {
        QAccessibleEvent notification(figure->childFor(target), event);
        QAccessible::updateAccessibility(&notification);
        if (event == QAccessible::NameChanged) {
            announceChange(view, figure->childFor(target)->text(QAccessible::Name));
        }
    }
}

}  // namespace crclab
