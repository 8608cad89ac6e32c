// The sample schema with model-translated labels, so that a page in another language is all in that language.
import { defineSchema } from 'filterform';
import type { Language } from '../kit/toolbar';
import { order } from './order-schema';

const COLUMNS = ['de', 'es', 'fr', 'ja', 'zh', 'ar'] as const;

const LABELS: Readonly<Record<string, readonly string[]>> = {
  order: ['Bestellung', 'Pedido', 'Commande', '注文', '订单', 'طلب'],
  orders: ['Bestellungen', 'Pedidos', 'Commandes', '注文', '订单', 'الطلبات'],
  customer: ['Kunde', 'Cliente', 'Client', '顧客', '客户', 'العميل'],
  customers: ['Kunden', 'Clientes', 'Clients', '顧客', '客户', 'العملاء'],
  id: ['Nummer', 'Número', 'Numéro', '番号', '编号', 'الرقم'],
  name: ['Name', 'Nombre', 'Nom', '名前', '名称', 'الاسم'],
  status: ['Status', 'Estado', 'Statut', 'ステータス', '状态', 'الحالة'],
  total: ['Summe', 'Total', 'Total', '合計', '总额', 'الإجمالي'],
  placed: ['Bestelldatum', 'Fecha', 'Date', '注文日', '下单日期', 'تاريخ الطلب'],
  gift: ['Geschenk', 'Regalo', 'Cadeau', 'ギフト', '礼品', 'هدية'],
  region: ['Region', 'Región', 'Région', '地域', '地区', 'المنطقة'],
  with_tax: ['Mit Steuer', 'Con impuestos', 'Avec taxe', '税込', '含税', 'مع الضريبة'],
  rate: ['Faktor', 'Factor', 'Coefficient', '倍率', '系数', 'المعامل'],
  open: ['Offen', 'Abierto', 'Ouverte', '未払い', '待付款', 'مفتوح'],
  paid: ['Bezahlt', 'Pagado', 'Payée', '支払済み', '已付款', 'مدفوع'],
  shipped: ['Versandt', 'Enviado', 'Expédiée', '発送済み', '已发货', 'تم الشحن'],
  returned: ['Retourniert', 'Devuelto', 'Retournée', '返品', '已退货', 'مُرتجَع'],
};

function translate(column: number): typeof order {
  const labelOf = (name: string) => LABELS[name]?.[column];

  function labelled(parts: object = {}): object {
    const entries = Object.entries(parts).map(([name, given]) => {
      const part = typeof given === 'string' ? { type: given } : given;
      const labels = part.values && Object.fromEntries(part.values.map((value: string) => [value, labelOf(value)]));
      return [name, { ...part, label: labelOf(name), labels, arguments: part.arguments && labelled(part.arguments) }];
    });
    return Object.fromEntries(entries);
  }

  const resources = [order, order.relationships.get('customer')!.destination].map(({ name, definition }) => [
    name,
    {
      ...definition,
      label: labelOf(name),
      pluralLabel: labelOf(`${name}s`),
      attributes: labelled(definition.attributes),
      relationships: labelled(definition.relationships),
      calculations: labelled(definition.calculations),
    },
  ]);
  return defineSchema(Object.fromEntries(resources)).order as typeof order;
}

const TRANSLATED = new Map<Language, typeof order>(COLUMNS.map((language, column) => [language, translate(column)]));

export const orderIn = (language: Language): typeof order => TRANSLATED.get(language) ?? order;
